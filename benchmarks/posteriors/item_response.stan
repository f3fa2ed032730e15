data { int N; int J; int K; array[N] int person; array[N] int item; array[N] int y; }
parameters { vector[J] ability; vector[K] difficulty; vector<lower=0>[K] slope; }
model {
  ability ~ normal(0, 1); difficulty ~ normal(0, 2); slope ~ lognormal(0, 0.4);
  y ~ bernoulli_logit(slope[item] .* (ability[person] - difficulty[item]));
}
