data { int N; int J; array[N] int group; vector[N] x; array[N] int y; }
parameters { real mu; real beta; real<lower=0> tau; vector[J] z; }
model {
  mu ~ normal(0, 5); beta ~ normal(0, 5); tau ~ normal(0, 1); z ~ normal(0, 1);
  y ~ poisson_log(mu + tau * z[group] + beta * x);
}
