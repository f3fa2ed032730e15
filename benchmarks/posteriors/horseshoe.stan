data { int N; int K; matrix[N, K] x; vector[N] y; }
parameters { vector[K] z; vector<lower=0>[K] lambda; real<lower=0> tau; real<lower=0> sigma; }
model {
  z ~ normal(0, 1); lambda ~ student_t(3, 0, 1); tau ~ normal(0, 0.5); sigma ~ normal(0, 2);
  y ~ normal(x * (tau * z .* lambda), sigma);
}
