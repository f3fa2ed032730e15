data { int N; vector[N] age; vector[N] y; }
parameters { real top; real gap; real<lower=0> rate; real<lower=0> sigma; }
model {
  top ~ normal(0, 10); gap ~ normal(0, 10); rate ~ lognormal(-2, 1); sigma ~ normal(0, 1);
  y ~ normal(top - gap * exp(-rate * age), sigma);
}
