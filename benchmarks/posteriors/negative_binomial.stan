data { int N; int K; matrix[N, K] x; array[N] int y; }
parameters { real alpha; vector[K] beta; real<lower=0> phi; }
model {
  alpha ~ normal(0, 5); beta ~ normal(0, 2.5); phi ~ exponential(0.2);
  y ~ neg_binomial_2_log(alpha + x * beta, phi);
}
