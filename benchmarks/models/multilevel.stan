data {
  int<lower=0> N;
  int<lower=0> J;
  int<lower=1, upper=J> group[N];
  vector[N] x;
  vector[N] y;
}
parameters {
  real alpha;
  real beta;
  real<lower=0> tau_a;
  real<lower=0> tau_b;
  real<lower=0> sigma;
  vector[J] za;
  vector[J] zb;
}
model {
  vector[J] a = alpha + tau_a * za;
  vector[J] b = beta + tau_b * zb;
  vector[N] mu;
  for (n in 1:N) {
    mu[n] = a[group[n]] + b[group[n]] * x[n];
  }
  alpha ~ normal(0, 5);
  beta ~ normal(0, 5);
  tau_a ~ normal(0, 2);
  tau_b ~ normal(0, 2);
  sigma ~ normal(0, 2);
  za ~ std_normal();
  zb ~ std_normal();
  y ~ normal(mu, sigma);
}
