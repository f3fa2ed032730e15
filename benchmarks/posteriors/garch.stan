data { int T; vector[T] y; }
parameters { real mu; real<lower=0> omega; real<lower=0, upper=1> a; real<lower=0, upper=1> share; }
model {
  vector[T] v;
  real b = share * (1 - a);
  v[1] = 1;
  for (t in 2:T) v[t] = omega + a * square(y[t - 1] - mu) + b * v[t - 1];
  omega ~ normal(0, 2);
  y ~ normal(mu, sqrt(v));
}
