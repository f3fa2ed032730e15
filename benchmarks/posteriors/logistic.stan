data { int N; int K; matrix[N, K] x; array[N] int y; }
parameters { real alpha; vector[K] beta; }
model {
  alpha ~ normal(0, 5); beta ~ normal(0, 2.5);
  y ~ bernoulli_logit(alpha + x * beta);
}
