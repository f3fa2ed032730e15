data { int N; int J; array[N] int group; vector[N] x; vector[N] y; }
parameters { real mu; real beta; real<lower=0> tau; real<lower=0> sigma; vector[J] a; }
model {
  mu ~ normal(0, 10); beta ~ normal(0, 10); tau ~ normal(0, 2); sigma ~ normal(0, 2);
  a ~ normal(mu, tau);
  y ~ normal(a[group] + beta * x, sigma);
}
