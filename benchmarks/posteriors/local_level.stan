data { int T; vector[T] y; }
parameters { vector[T] level; real<lower=0> drift; real<lower=0> sigma; }
model {
  drift ~ lognormal(-1, 0.3); sigma ~ lognormal(0, 0.5);
  level[1] ~ normal(0, 10);
  level[2:T] ~ normal(level[1:(T - 1)], drift);
  y ~ normal(level, sigma);
}
