// The distributions whose arguments are whole vectors or matrices. See containers.stan for the rules.

// A vector, or an array of them, as the rows of a matrix; and that with at least n rows.
matrix _rows(any x) return size(dims(x)) == 2 ? to_matrix(x) : to_matrix(to_row_vector(x));
matrix _rows(any x, int n) return size(dims(x)) == 2 ? to_matrix(x) : rep_matrix(to_row_vector(x), n);
matrix _residuals(any y, any mu) {
  if (cols(_rows(y)) != cols(_rows(mu))) fatal_error("The sizes differ: the variate has ", cols(_rows(y)), " elements, and its location ", cols(_rows(mu)), ".");
  return _rows(y, rows(_rows(mu))) - _rows(mu, rows(_rows(y)));
}
real _log_diagonal(matrix l) return sum(log(diagonal(l)));
real _unless(int fault) return fault ? not_a_number() : 0;
vector _normals_rng(int n) return to_vector(normal_rng(rep_vector(0, n), 1));

// Normal and Student
real multi_normal_cholesky_lpdf(any y, any mu, matrix l) {
  return -0.5 * dot_self(mdivide_left_tri_low(l, _residuals(y, mu)')) - rows(_residuals(y, mu)) * (_log_diagonal(l) + rows(l) * log(2 * pi()) / 2);
}
real multi_normal_lpdf(any y, any mu, matrix covariance) return multi_normal_cholesky_lpdf(y | mu, cholesky_decompose(covariance));
real multi_normal_prec_lpdf(any y, any mu, matrix precision) {
  return -0.5 * trace_quad_form(precision, _residuals(y, mu)') + rows(_residuals(y, mu)) * (log_determinant_spd(precision) - rows(precision) * log(2 * pi())) / 2;
}
real multi_student_t_cholesky_lpdf(any y, real nu, any mu, matrix l) {
  int k = rows(l);
  real constant = log_rising_factorial(nu / 2, k / 2.0) - k * log(nu * pi()) / 2 - _log_diagonal(l);
  return sum(constant - (nu + k) / 2 * log1p(columns_dot_self(mdivide_left_tri_low(l, _residuals(y, mu)')) / nu));
}
real multi_student_t_lpdf(any y, real nu, any mu, matrix scale) return multi_student_t_cholesky_lpdf(y | nu, mu, cholesky_decompose(scale));
real multi_gp_cholesky_lpdf(matrix y, matrix l, vector w) return multi_normal_cholesky_lpdf(diag_pre_multiply(sqrt(w), y) | rep_vector(0, cols(y)), l) + cols(y) * sum(log(w)) / 2;
real multi_gp_lpdf(matrix y, matrix covariance, vector w) return multi_gp_cholesky_lpdf(y | cholesky_decompose(covariance), w);
any multi_normal_cholesky_rng(any mu, matrix l) {
  if (!_is_array(mu)) return to_vector(mu) + l * _normals_rng(cols(l));
  array[size(mu)] vector[rows(l)] each;
  for (n in 1:size(mu)) each[n] = multi_normal_cholesky_rng(mu[n], l);
  return each;
}
any multi_normal_rng(any mu, matrix covariance) return multi_normal_cholesky_rng(mu, cholesky_decompose(covariance));
any multi_normal_prec_rng(any mu, matrix precision) return multi_normal_rng(mu, inverse_spd(precision));
any multi_student_t_cholesky_rng(real nu, any mu, matrix l) {
  if (!_is_array(mu)) return multi_normal_cholesky_rng(mu, l * sqrt(nu / chi_square_rng(nu)));
  array[size(mu)] vector[rows(l)] each;
  for (n in 1:size(mu)) each[n] = multi_student_t_cholesky_rng(nu, mu[n], l);
  return each;
}
any multi_student_t_rng(real nu, any mu, matrix scale) return multi_student_t_cholesky_rng(nu, mu, cholesky_decompose(scale));

// Simplexes and categories
real dirichlet_lpdf(any theta, any alpha) {
  int n = rows(_residuals(theta, alpha));
  matrix[n, cols(_rows(alpha))] a = _rows(alpha, n);
  return sum(lmultiply(a - 1, _rows(theta, n)) - lgamma(a) + _positive(a)) + sum(lgamma(_row_sums(a))) + _unless(max(abs(_row_sums(_rows(theta)) - 1)) > 1e-8);
}
vector dirichlet_rng(vector alpha) {
  // On the log scale, since a gamma draw of small shape underflows.
  return softmax(to_vector(log(gamma_rng(alpha + 1, 1)) - exponential_rng(alpha)));
}
real categorical_lpmf(any n, vector theta) return sum(log(theta[n])) + _unless(_simplex_fault(theta));
real categorical_logit_lpmf(any n, vector beta) return sum(beta[n]) - size(n) * log_sum_exp(beta);
int categorical_rng(vector theta) return 1 + sum(cumulative_sum(theta)[1:(rows(theta) - 1)] < uniform_rng(0, 1)) + _unless(_simplex_fault(theta));
int categorical_logit_rng(vector beta) return categorical_rng(softmax(beta));
real _arrangements(array[] int n) return lgamma(sum(n) + 1) - sum(lgamma(n + 1));
real multinomial_lpmf(array[] int n, vector theta) return _arrangements(n) + sum(lmultiply(n, theta)) + _unless(_simplex_fault(theta));
real multinomial_logit_lpmf(array[] int n, vector beta) return _arrangements(n) + dot_product(n, log_softmax(beta));
real dirichlet_multinomial_lpmf(array[] int n, vector alpha) {
  return _arrangements(n) + sum(log_rising_factorial(alpha, n) + _positive(alpha)) - log_rising_factorial(sum(alpha), sum(n));
}
array[] int multinomial_rng(vector theta, int total) {
  array[rows(theta)] int n;
  vector[rows(theta)] rest = reverse(cumulative_sum(reverse(theta)));
  int left = total;
  for (k in 1:rows(theta)) {
    n[k] = binomial_rng(left, theta[k] == 0 ? 0 : theta[k] / rest[k]);
    left -= n[k];
  }
  return n;
}
array[] int multinomial_logit_rng(vector beta, int total) return multinomial_rng(softmax(beta), total);
array[] int dirichlet_multinomial_rng(vector alpha, int total) return multinomial_rng(dirichlet_rng(alpha), total);
int hypergeometric_rng(int total, int a, int b) {
  vector[total + 1] logs;
  for (n in 0:total) logs[n + 1] = hypergeometric_lpmf(n | total, a, b);
  return categorical_logit_rng(logs) - 1;
}

// Ordered categories: n is one if the latent value is under the first cut, and so on.
real ordered_logistic_lpmf(any n, any eta, vector c) {
  vector[rows(c) + 1] below = append_row(negative_infinity(), c);
  vector[rows(c) + 1] above = append_row(c, positive_infinity());
  vector[rows(c) + 1] widths = rows(c) == 1 ? [0, 0]' : append_row(0, append_row(log1m_exp(c[:(rows(c) - 1)] - c[2:]), 0));
  return sum(widths[n] - log1p_exp(eta - above[n]) - log1p_exp(below[n] - eta)) + _unless(_ordered_fault(c));
}
real ordered_logistic_lpmf(array[] int n, any eta, array[] vector c) {
  vector[size(n)] each;
  if (size(c) != size(n) || (size(dims(eta)) > 0 && size(eta) != size(n))) fatal_error("There are ", size(n), " outcomes, ", size(eta), " predictors and ", size(c), " sets of cut points.");
  for (i in 1:size(n)) each[i] = ordered_logistic_lpmf(n[i] | eta[i], c[i]);
  return sum(each);
}
real ordered_probit_lpmf(any n, any eta, vector c) {
  // The outer cuts stand for infinity, whose derivatives would be NaN.
  return sum(_log_normal_mass(append_row(-1e100, c)[n] - eta, append_row(c, 1e100)[n] - eta)) + _unless(_ordered_fault(c));
}
real ordered_probit_lpmf(array[] int n, any eta, array[] vector c) {
  vector[size(n)] each;
  if (size(c) != size(n) || (size(dims(eta)) > 0 && size(eta) != size(n))) fatal_error("There are ", size(n), " outcomes, ", size(eta), " predictors and ", size(c), " sets of cut points.");
  for (i in 1:size(n)) each[i] = ordered_probit_lpmf(n[i] | size(dims(eta)) > 0 ? eta[i] : eta, c[i]);
  return sum(each);
}
int ordered_logistic_rng(real eta, vector c) return 1 + sum(c < eta + logit(uniform_rng(0, 1))) + _unless(_ordered_fault(c));
int ordered_probit_rng(real eta, vector c) return 1 + sum(c < normal_rng(eta, 1)) + _unless(_ordered_fault(c));

// Generalised linear models
real normal_id_glm_lpdf(any y, any x, any alpha, vector beta, any sigma) return normal_lpdf(y | alpha + x * beta, sigma);
real bernoulli_logit_glm_lpmf(any n, any x, any alpha, vector beta) return bernoulli_logit_lpmf(n | alpha + x * beta);
array[] int bernoulli_logit_glm_rng(matrix x, any alpha, vector beta) return bernoulli_logit_rng(alpha + x * beta);
real binomial_logit_glm_lpmf(any n, any total, any x, any alpha, vector beta) return binomial_logit_lpmf(n | total, alpha + x * beta);
real poisson_log_glm_lpmf(any n, any x, any alpha, vector beta) return poisson_log_lpmf(n | alpha + x * beta);
real neg_binomial_2_log_glm_lpmf(any n, any x, any alpha, vector beta, any phi) return neg_binomial_2_log_lpmf(n | alpha + x * beta, phi);
real ordered_logistic_glm_lpmf(any n, any x, vector beta, vector c) return ordered_logistic_lpmf(n | x * beta, c);
real categorical_logit_glm_lpmf(any n, row_vector x, vector alpha, matrix beta) return categorical_logit_lpmf(n | alpha + (x * beta)');
real categorical_logit_glm_lpmf(any n, matrix x, vector alpha, matrix beta) {
  vector[rows(x)] total = rep_vector(negative_infinity(), rows(x));
  real chosen = 0;
  if (_is_array(n) && size(n) != rows(x)) fatal_error("There are ", size(n), " outcomes and ", rows(x), " rows of predictors.");
  for (k in 1:rows(alpha)) {
    vector[rows(x)] eta = alpha[k] + x * beta[:, k];
    total = k == 1 ? eta : log_sum_exp(total, eta);
    chosen += sum((n == k) .* eta);
  }
  return chosen + sum(_count(n - 1, rows(alpha) - 1)) - sum(total);
}

// Correlations and covariances. The LKJ constant is that of Lewandowski, Kurowicka and Joe (2009).
real _lkj_constant(int k, real eta) {
  vector[k - 1] left = to_vector(_range(1, k - 1));
  vector[k - 1] shape = eta + (left - 1) / 2;
  return _positive(eta) - dot_product(left, (2 * shape - 1) * log(2) + lbeta(shape, shape));
}
real lkj_corr_lpdf(matrix r, real eta) return _lkj_constant(rows(r), eta) + (eta - 1) * log_determinant_spd(r) + _unless(!(max(abs(diagonal(r) - 1)) <= 1e-8));
real lkj_cov_lpdf(matrix s, vector mu, vector sigma, real eta) {
  vector[rows(s)] sds = sqrt(diagonal(s));
  return lognormal_lpdf(sds | mu, sigma) + lkj_corr_lpdf(quad_form_diag(s, 1 ./ sds) | eta);
}
real lkj_corr_cholesky_lpdf(matrix l, real eta) return _lkj_constant(rows(l), eta) + dot_product(rows(l) - _range(2, rows(l)) + 2 * eta - 2, log(diagonal(l)[2:])) + _unless(norm1(l - _lower(l)) != 0);
matrix lkj_corr_cholesky_rng(int k, real eta) {
  matrix[k, k] l = identity_matrix(k);
  for (i in 2:k) {
    for (j in 1:(i - 1)) {
      real z = 2 * beta_rng(eta + (k - 1 - j) / 2.0, eta + (k - 1 - j) / 2.0) - 1;
      l[i, j] = z * l[i, i];
      l[i, i] *= sqrt(1 - square(z));
    }
  }
  return l;
}
matrix lkj_corr_rng(int k, real eta) return tcrossprod(lkj_corr_cholesky_rng(k, eta));
real _wishart_constant(int k, real nu) return _positive(nu - k + 1) - nu * k * log(2) / 2 - lmgamma(k, nu / 2);
real _wishart(matrix w, real nu, matrix s) return _wishart_constant(rows(w), nu) + (nu - rows(w) - 1) * _log_diagonal(w) - nu * _log_diagonal(s) - dot_self(mdivide_left_tri_low(s, w)) / 2;
real _inv_wishart(matrix w, real nu, matrix s) return _wishart_constant(rows(w), nu) - (nu + rows(w) + 1) * _log_diagonal(w) + nu * _log_diagonal(s) - dot_self(mdivide_left_tri_low(w, s)) / 2;
real _squaring(matrix l) return rows(l) * log(2) + dot_product(reverse(_range(1, rows(l))), log(diagonal(l)));
real wishart_lpdf(matrix w, real nu, matrix s) return _wishart(cholesky_decompose(w), nu, cholesky_decompose(s));
real inv_wishart_lpdf(matrix w, real nu, matrix s) return _inv_wishart(cholesky_decompose(w), nu, cholesky_decompose(s));
real wishart_cholesky_lpdf(matrix l, real nu, matrix s) return _wishart(l, nu, s) + _squaring(l);
real inv_wishart_cholesky_lpdf(matrix l, real nu, matrix s) return _inv_wishart(l, nu, s) + _squaring(l);
matrix wishart_cholesky_rng(real nu, matrix s) {
  // Bartlett's decomposition.
  int k = rows(s);
  return s * add_diag((_below_diagonal(s) > 0) .* _normals_rng(k * k), sqrt(chi_square_rng(nu - _range(0, k - 1))));
}
matrix wishart_rng(real nu, matrix s) return tcrossprod(wishart_cholesky_rng(nu, cholesky_decompose(s)));
matrix inv_wishart_rng(real nu, matrix s) return chol2inv(wishart_cholesky_rng(nu, cholesky_decompose(inverse_spd(s))));
matrix inv_wishart_cholesky_rng(real nu, matrix s) return cholesky_decompose(inv_wishart_rng(nu, tcrossprod(s)));

// A dynamic linear model, by the Kalman filter. Column t of y is observed with the mean f' x.
real gaussian_dlm_obs_lpdf(matrix y, matrix f, matrix g, matrix v, matrix w, vector m0, matrix c0) {
  vector[rows(g)] m = m0;
  matrix[rows(g), rows(g)] c = c0;
  real total = _unless(_cov_matrix_fault(c0));
  for (t in 1:cols(y)) {
    matrix[rows(g), rows(g)] r = quad_form_sym(c, g') + w;
    matrix[rows(y), rows(y)] l = cholesky_decompose(quad_form_sym(r, f) + v);
    matrix[rows(y), rows(g)] gain = mdivide_left_tri_low(l, f' * r);
    vector[rows(y)] z = mdivide_left_tri_low(l, y[:, t] - f' * (g * m));
    total -= (dot_self(z) + rows(y) * log(2 * pi())) / 2 + _log_diagonal(l);
    m = g * m + gain' * z;
    c = r - crossprod(gain);
  }
  return total;
}
real gaussian_dlm_obs_lpdf(matrix y, matrix f, matrix g, vector v, matrix w, vector m0, matrix c0) return gaussian_dlm_obs_lpdf(y | f, g, diag_matrix(v), w, m0, c0);

// Tails that are sums or integrals. The rules are fixed, and finer than any precision that a call may ask for.
real beta_neg_binomial_lcdf(int n, real r, real a, real b) return n < 0 ? negative_infinity() : log_sum_exp(_beta_neg_binomial(_range(0, n), r, a, b));
real beta_neg_binomial_cdf(int n, real r, real a, real b) return exp(beta_neg_binomial_lcdf(n | r, a, b));
real beta_neg_binomial_lccdf(int n, real r, real a, real b) return log1m_exp(beta_neg_binomial_lcdf(n | r, a, b));
real wiener_lpdf(real y, real a, real t0, real w, real v, real sv, real sw, real st0) {
  // The start is uniform over a width of sw, and the delay over st0.
  matrix[2, 48] delay = _gauss_legendre(48);
  matrix[2, 12] start = _gauss_legendre(12);
  real reach = fmin(st0, y - t0);
  matrix[48, 12] logs = _wiener(rep_matrix(y - t0 - reach * delay[1]', 12), a, rep_matrix(w + sw * (start[1] - 0.5), 48), v, sv);
  return log_sum_exp(logs + log(delay[2]' * start[2])) + (st0 > 0 ? log(reach / st0) : 0) + _wiener_fault(a, t0, w, sv) + _unless(sw < 0 || st0 < 0);
}
real wiener_lpdf(real y, real a, real t0, real w, real v, real sv, real sw, real st0, real precision) return wiener_lpdf(y | a, t0, w, v, sv, sw, st0);
real _wiener_mass(real t, real a, real w, real v, real sv, int beyond) {
  // The density is integrated over the logarithm of the time, as far as it is not negligible.
  matrix[2, 96] rule = _gauss_legendre(96);
  real soon = square(a * (1 - w)) / (200 + 4 * abs(a * v));
  real from = beyond ? log(fmax(t, soon)) : log(1 / (1 / soon + 1 / t));
  real to = beyond ? log(fmax(t, soon) + 10 * square(a)) : log(fmin(t, 10 * square(a)));
  row_vector[96] logs = from + (to - from) * rule[1];
  if (!beyond && t <= 0) return negative_infinity();
  return log_sum_exp(_wiener(exp(logs), a, w, v, sv) + logs + log(rule[2])) + log(to - from);
}
real _wiener_mass(real y, real a, real t0, real w, real v, real sv, real sw, real st0, int beyond) {
  matrix[2, 16] delay = _gauss_legendre(16);
  matrix[2, 6] start = _gauss_legendre(6);
  matrix[16, 6] logs;
  real reach = fmin(st0, y - t0);
  real share = st0 > 0 ? reach / st0 : 1;
  vector[6] unbegun;
  for (j in 1:6) {
    for (i in 1:16) logs[i, j] = _wiener_mass(y - t0 - reach * delay[1, i], a, w + sw * (start[1, j] - 0.5), v, sv, beyond);
    unbegun[j] = beyond ? _wiener_mass(0, a, w + sw * (start[1, j] - 0.5), v, sv, 1) : negative_infinity();
  }
  real begun = log_sum_exp(logs + log(delay[2]' * start[2])) + log(share);
  return (beyond && share < 1 ? log_sum_exp(begun, log1m(share) + log_sum_exp(unbegun + log(start[2]'))) : begun) + _wiener_fault(a, t0, w, sv);
}
real wiener_lcdf_unnorm(real y, real a, real t0, real w, real v) return _wiener_mass(y - t0, a, w, v, 0, 0) + _wiener_fault(a, t0, w, 0);
real wiener_lcdf_unnorm(real y, real a, real t0, real w, real v, real precision) return wiener_lcdf_unnorm(y, a, t0, w, v);
real wiener_lcdf_unnorm(real y, real a, real t0, real w, real v, real sv, real sw, real st0) return _wiener_mass(y, a, t0, w, v, sv, sw, st0, 0);
real wiener_lcdf_unnorm(real y, real a, real t0, real w, real v, real sv, real sw, real st0, real precision) return _wiener_mass(y, a, t0, w, v, sv, sw, st0, 0);
real wiener_lccdf_unnorm(real y, real a, real t0, real w, real v) return _wiener_mass(y - t0, a, w, v, 0, 1) + _wiener_fault(a, t0, w, 0);
real wiener_lccdf_unnorm(real y, real a, real t0, real w, real v, real precision) return wiener_lccdf_unnorm(y, a, t0, w, v);
real wiener_lccdf_unnorm(real y, real a, real t0, real w, real v, real sv, real sw, real st0) return _wiener_mass(y, a, t0, w, v, sv, sw, st0, 1);
real wiener_lccdf_unnorm(real y, real a, real t0, real w, real v, real sv, real sw, real st0, real precision) return _wiener_mass(y, a, t0, w, v, sv, sw, st0, 1);

// Hidden Markov models. Column t of the first argument has the log density of observation t in each state.
matrix _hmm_scaled(matrix logs) {
  row_vector[cols(logs)] top = logs[1];
  for (k in 2:rows(logs)) top = fmax(top, logs[k]);
  return append_row(exp(logs - rep_matrix(_shift(top), rows(logs))), _shift(top));
}
matrix _hmm_forward(matrix logs, matrix gamma, vector rho) {
  // The filtered probabilities, over a last row with the log density of each observation given those before.
  int k = rows(logs);
  matrix[k + 1, cols(logs)] scaled = _hmm_scaled(logs);
  matrix[k + 1, cols(logs)] filtered;
  for (t in 1:cols(logs)) {
    vector[k] joint = (t == 1 ? rho : gamma' * filtered[:k, t - 1]) .* scaled[:k, t];
    real total = sum(joint);
    filtered[:, t] = append_row(joint / total, log(total) + scaled[k + 1, t]);
  }
  return filtered;
}
real hmm_marginal(matrix logs, matrix gamma, vector rho) {
  return sum(_hmm_forward(logs, gamma, rho)[rows(logs) + 1]) + _unless(_simplex_fault(rho) || (cols(logs) > 1 && _row_stochastic_matrix_fault(gamma)));
}
matrix hmm_hidden_state_prob(matrix logs, matrix gamma, vector rho) {
  matrix[rows(logs), cols(logs)] p = _hmm_forward(logs, gamma, rho)[:rows(logs)];
  for (back in 1:(cols(logs) - 1)) {
    int t = cols(logs) - back;
    p[:, t] .*= gamma * _scale(p[:, t + 1], 1 ./ (gamma' * p[:, t]));
  }
  return p + _unless(_simplex_fault(rho) || (cols(logs) > 1 && _row_stochastic_matrix_fault(gamma)));
}
array[] int hmm_latent_rng(matrix logs, matrix gamma, vector rho) {
  int n = cols(logs);
  matrix[rows(logs), n] filtered = _hmm_forward(logs, gamma, rho)[:rows(logs)];
  array[n] int z;
  for (back in 0:(n - 1)) {
    vector[rows(logs)] weights = back == 0 ? filtered[:, n] : filtered[:, n - back] .* gamma[:, z[n - back + 1]];
    z[n - back] = categorical_rng(weights / sum(weights));
  }
  return z;
}
