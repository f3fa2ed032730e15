// The years are not centred, so the intercept and the slope are strongly correlated.
data { int N; vector[N] year; vector[N] y; }
parameters { real alpha; real beta; real<lower=0> sigma; }
model {
  alpha ~ normal(0, 100); beta ~ normal(0, 10); sigma ~ normal(0, 5);
  y ~ normal(alpha + beta * year, sigma);
}
