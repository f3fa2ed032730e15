// The library's functions of vectors, matrices and arrays. Here "any" takes every type, operators
// work element by element on any containers of one length, and a fatal_error is an error of the caller's.
// A function of numbers, or of one vector or matrix, also serves containers of them, item by item.
// A function starts at the margin, and its other lines do not. Names that start with _ are private.

// Construction
vector zeros_vector(int n) return rep_vector(0, n);
row_vector zeros_row_vector(int n) return rep_row_vector(0, n);
array[] real zeros_array(int n) return rep_array(0.0, n);
array[] int zeros_int_array(int n) return rep_array(0, n);
vector ones_vector(int n) return rep_vector(1, n);
row_vector ones_row_vector(int n) return rep_row_vector(1, n);
array[] real ones_array(int n) return rep_array(1.0, n);
array[] int ones_int_array(int n) return rep_array(1, n);
array[] int _one_hot(int n, int k) {
  if (k < 1 || k > n) reject("The hot place ", k, " is not from 1 to ", n, ".");
  return _range(1, n) == k;
}
vector one_hot_vector(int n, int k) return to_vector(_one_hot(n, k));
row_vector one_hot_row_vector(int n, int k) return one_hot_vector(n, k)';
array[] real one_hot_array(int n, int k) return _one_hot(n, k);
array[] int one_hot_int_array(int n, int k) return _one_hot(n, k);
vector uniform_simplex(int n) return rep_vector(1.0 / n, n);
vector linspaced_vector(int n, real low, real high) return n == 1 ? [high]' : to_vector(low + (_range(1, n) - 1) * (high - low) / (n - 1.0));
row_vector linspaced_row_vector(int n, real low, real high) return linspaced_vector(n, low, high)';
array[] real linspaced_array(int n, real low, real high) return to_array_1d(linspaced_vector(n, low, high));
array[] int linspaced_int_array(int n, int low, int high) {
  if (n == 1) return {high};
  if (n <= high - low + 1) return low + _range(0, n - 1) * ((high - low) %/% (n - 1));
  return low + floor(_range(0, n - 1) / ceil(n / (high - low + 1.0)));
}

tuple(vector, real, int, int, int, int) generate_laplace_options(vector start) return (start, 1.49012e-08, 500, 1, 1000, 1);
tuple(vector, real, int, int, int, int) generate_laplace_options(int n) return generate_laplace_options(zeros_vector(n));

// Parts
vector col(matrix x, int j) return x[:, j];
row_vector row(matrix x, int i) return x[i];
matrix block(matrix x, int i, int j, int m, int n) return x[i:(i + m - 1), j:(j + n - 1)];
vector sub_col(matrix x, int i, int j, int m) return x[i:(i + m - 1), j];
row_vector sub_row(matrix x, int i, int j, int n) return x[i, j:(j + n - 1)];
matrix _below_diagonal(matrix x) return rep_matrix(to_vector(_range(1, rows(x))), cols(x)) - rep_matrix(to_row_vector(_range(1, cols(x))), rows(x));
matrix _lower(matrix x) return if_else(_below_diagonal(x) >= 0, x, 0);
matrix symmetrize_from_lower_tri(matrix x) return if_else(_below_diagonal(x) >= 0, x, x');

// Operators by name
any add(any x, any y) return x + y;
any subtract(any x, any y) return x - y;
any multiply(any x, any y) return x * y;
any divide(any x, any y) return x / y;
any elt_multiply(any x, any y) return x .* y;
any elt_divide(any x, any y) return x ./ y;
any minus(any x) return -x;
any plus(any x) return x;
any transpose(any x) return x';

// Reductions
real dot_product(any x, any y) return sum(x .* y);
real dot_self(any x) return sum(x .* x);
real squared_distance(any x, any y) return dot_self(x - y);
real distance(any x, any y) return sqrt(dot_self(x - y));
vector _row_sums(matrix x) return x * rep_vector(1, cols(x));
row_vector _column_sums(matrix x) return rep_row_vector(1, rows(x)) * x;
vector rows_dot_product(any x, any y) return _row_sums(to_matrix(x .* y));
row_vector columns_dot_product(any x, any y) return _column_sums(to_matrix(x .* y));
vector rows_dot_self(any x) return rows_dot_product(x, x);
row_vector columns_dot_self(any x) return columns_dot_product(x, x);
any log_softmax(any x) return x - log_sum_exp(x);
any softmax(any x) return exp(x - log_sum_exp(x));
real log_mix(any theta, any lp) {
  if (size(dims(lp)) == 1) return log_sum_exp(log(theta) + lp);
  vector[size(lp)] each;
  for (n in 1:size(lp)) each[n] = log_sum_exp(log(theta) + lp[n]);
  return sum(each);
}
array[] real quantile(any x, array[] real p) {
  array[size(p)] real each;
  for (i in 1:size(p)) each[i] = quantile(x, p[i]);
  return each;
}
int rank(any x, int s) return sum(x < x[s]);
real variance(any x) return num_elements(x) == 1 ? 0 * sum(x) : dot_self(x - mean(x)) / (num_elements(x) - 1);
real sd(any x) return sqrt(variance(x));
real lmgamma(int n, real x) return n * (n - 1) / 4.0 * log(pi()) + sum(lgamma(x - _range(0, n - 1) / 2.0));
real falling_factorial(real x, int n) return prod(x - _range(0, n - 1)) + _unless(n < 0);
real rising_factorial(real x, int n) return prod(x + _range(0, n - 1)) + _unless(n < 0);

// Hypergeometric series
real hypergeometric_pFq(any a, any b, real z) {
  real total = 1;
  real term = 1;
  int k = 0;
  // Terms may fall and then grow again, until k has passed every parameter.
  real least = 8 + max(append_row(append_row(to_vector(abs(a)), to_vector(abs(b))), 0));
  while ((abs(term) > 1e-17 * abs(total) || k < least) && k < 1000000) {
    term = term == 0 && prod(b + k) == 0 ? 0 : term * prod(a + k) / prod(b + k) * z / (k + 1);
    total += term;
    k += 1;
  }
  return total + _unless(k == 1000000 || is_inf(total));
}
real hypergeometric_3F2(any a, any b, real z) {
  if (size(a) != 3 || size(b) != 2) fatal_error("hypergeometric_3F2 takes three upper parameters and two lower ones.");
  return hypergeometric_pFq(a, b, z);
}
real hypergeometric_2F1(real a, real b, real c, real z) {
  // Pfaff's transformation brings a negative z between 0 and 1, and at 1 the sum is Gauss's.
  if (z == 1 && c > a + b) return exp(lgamma(c) + lgamma(c - a - b)) / (tgamma(c - a) * tgamma(c - b)) * (tgamma(c) < 0 ? -1 : 1);
  return (z < 0 ? pow(1 - z, -a) : 1) * hypergeometric_pFq([a, z < 0 ? c - b : b], [c], z < 0 ? z / (z - 1) : z);
}

// Products
real trace_dot(matrix a, matrix b) return sum(a .* b');
real trace(matrix x) return sum(diagonal(x));
matrix crossprod(matrix x) return x' * x;
matrix tcrossprod(matrix x) return x * x';
matrix multiply_lower_tri_self_transpose(matrix x) return tcrossprod(_lower(x));
matrix diag_pre_multiply(any v, matrix x) return rep_matrix(to_vector(v), cols(x)) .* x;
matrix diag_post_multiply(matrix x, any v) return x .* rep_matrix(to_row_vector(v), rows(x));
matrix quad_form_diag(matrix x, any v) return x .* (to_vector(v) * to_row_vector(v));
any quad_form(matrix a, any b) return b' * (a * b);
real quad_form_sym(matrix a, vector b) return quad_form(a, b);
matrix quad_form_sym(matrix a, matrix b) return (quad_form(a, b) + quad_form(a, b)') / 2;
real trace_quad_form(matrix a, any b) return sum(b .* (a * b));
real trace_gen_quad_form(matrix d, matrix a, matrix b) return trace(d * quad_form(a, b));
matrix add_diag(matrix x, any d) {
  int n = min(rows(x), cols(x));
  return x + _sums_by_place(rep_vector(0, n) + d, _range(0, n - 1) * (cols(x) + 1) + 1, num_elements(x));
}
matrix matrix_power(matrix a, int n) {
  if (n < 0) fatal_error("The power of a matrix cannot be negative.");
  if (n == 0) return identity_matrix(rows(a));
  return n == 1 ? a : n % 2 == 1 ? a * matrix_power(a, n - 1) : matrix_power(a * a, n %/% 2);
}
matrix matrix_exp_multiply(matrix a, matrix b) return matrix_exp(a) * b;
matrix scale_matrix_exp_multiply(real t, matrix a, matrix b) return matrix_exp(t * a) * b;

// Systems and factorisations
any mdivide_right(any b, matrix a) return (a' \ b')';
any mdivide_right_tri_low(any b, matrix l) {
  array[rows(l)] int back = reverse(_range(1, rows(l)));
  return mdivide_left_tri_low(l'[back, back], b'[back])[back]';
}
any mdivide_left_spd(matrix a, any b) return mdivide_right_tri_low(mdivide_left_tri_low(cholesky_decompose(a), b)', cholesky_decompose(a))';
any mdivide_right_spd(any b, matrix a) return mdivide_left_spd(a, b')';
matrix inverse(matrix a) return a \ identity_matrix(rows(a));
matrix chol2inv(matrix l) return crossprod(mdivide_left_tri_low(l, identity_matrix(rows(l))));
matrix inverse_spd(matrix a) return chol2inv(cholesky_decompose(a));
real log_determinant(matrix a) return _log_determinant_and_sign(a)[1];
real determinant(matrix a) return _log_determinant_and_sign(a)[2] * exp(log_determinant(a));
real log_determinant_spd(matrix a) return 2 * sum(log(diagonal(cholesky_decompose(a))));
vector eigenvalues_sym(matrix a) return _eigenvalues_over_vectors(a)[1]';
matrix eigenvectors_sym(matrix a) return _eigenvalues_over_vectors(a)[2:];
matrix _reflected(matrix x, vector v) return x - v * (2 * (v' * x));
matrix _orthogonal(matrix a, int width) {
  // The first columns of the product of Householder's reflections, signed so that R has a positive diagonal.
  int m = rows(a);
  int n = min(m, cols(a));
  matrix[m, cols(a)] r = a;
  matrix[m, width] q = add_diag(rep_matrix(0, m, width), 1);
  array[n] vector[m] normals;
  for (k in 1:n) {
    vector[m] v = r[:, k] .* (_range(1, m) >= k);
    real side = v[k] < 0 ? -1 : 1;
    v += side * (dot_self(v) > 0 ? norm2(v) : 1) * one_hot_vector(m, k);
    normals[k] = v / norm2(v);
    r = _reflected(r, normals[k]);
    q[k, k] = -side;
  }
  for (k in 1:n) q = _reflected(q, normals[n + 1 - k]);
  return q;
}
matrix qr_thin_Q(matrix a) return _orthogonal(a, min(rows(a), cols(a)));
matrix qr_thin_R(matrix a) return _lower(a' * qr_thin_Q(a))';
matrix qr_Q(matrix a) return _orthogonal(a, rows(a));
matrix qr_R(matrix a) return append_row(qr_thin_R(a), rep_matrix(0, max(0, rows(a) - cols(a)), cols(a)));
tuple(matrix, matrix) qr(matrix a) return (qr_Q(a), qr_R(a));
tuple(matrix, matrix) qr_thin(matrix a) return (qr_thin_Q(a), qr_thin_R(a));
tuple(matrix, vector) eigendecompose_sym(matrix a) return (eigenvectors_sym(a), eigenvalues_sym(a));
vector singular_values(matrix a) return _singular_values_over_vectors(rows(a) < cols(a) ? a' : a)[1]';
matrix svd_U(matrix a) return rows(a) < cols(a) ? svd_V(a') : _singular_values_over_vectors(a)[2:(rows(a) + 1)];
matrix svd_V(matrix a) return rows(a) < cols(a) ? svd_U(a') : _singular_values_over_vectors(a)[(rows(a) + 2):];
tuple(matrix, vector, matrix) svd(matrix a) return (svd_U(a), singular_values(a), svd_V(a));

// Sparse matrices, by compressed rows
array[] int _csr_rows(array[] int u) {
  array[u[size(u)] - 1] int each;
  for (i in 1:(size(u) - 1)) each[u[i]:(u[i + 1] - 1)] = rep_array(i, u[i + 1] - u[i]);
  return each;
}
vector csr_matrix_times_vector(int m, int n, vector w, array[] int v, array[] int u, vector b) return _sums_by_place(w .* b[v], _csr_rows(u), m);
matrix csr_to_dense_matrix(int m, int n, vector w, array[] int v, array[] int u) return to_matrix(_sums_by_place(w, (_csr_rows(u) - 1) * n + v, m * n), m, n, 0);
array[] int _nonzero(any x) return head(sort_indices_desc(x != 0), sum(x != 0));
vector csr_extract_w(matrix a) return to_vector(a')[_nonzero(to_vector(a'))];
array[] int csr_extract_v(matrix a) return fmod(_nonzero(to_vector(a')) - 1, cols(a)) + 1;
tuple(vector, array[] int, array[] int) csr_extract(matrix a) return (csr_extract_w(a), csr_extract_v(a), csr_extract_u(a));
array[] int csr_extract_u(matrix a) return to_array_1d(cumulative_sum(append_row(1, _row_sums(a != 0))));

// Covariances of Gaussian processes. The points are numbers or vectors, and a length scale may be one for each dimension.
matrix _squared_gaps(any x, any y, any scale) {
  matrix[size(x), size(y)] total = rep_matrix(0, size(x), size(y));
  int n = cols(to_matrix(x));
  for (d in 1:n) {
    total += square(rep_matrix(to_matrix(x)[:, d], size(y)) - rep_matrix(to_matrix(y)[:, d]', size(x))) / (size(dims(scale)) == 0 ? 1 : square(scale[d]));
  }
  return total;
}
real _common(any scale) return size(dims(scale)) == 0 ? scale + _positive(scale) : 1 + sum(_positive(scale));
matrix _gaps(any x, any y, any scale) return _root(_squared_gaps(x, y, scale)) / _common(scale);
real _variance(real sigma) return square(sigma) + _positive(sigma);
matrix gp_exp_quad_cov(any x, any y, real sigma, any scale) return _variance(sigma) * exp(_squared_gaps(x, y, scale) * (-0.5 / square(_common(scale))));
matrix gp_exp_quad_cov(any x, real sigma, any scale) return gp_exp_quad_cov(x, x, sigma, scale);
matrix cov_exp_quad(any x, any y, real sigma, any scale) return gp_exp_quad_cov(x, y, sigma, scale);
matrix cov_exp_quad(any x, real sigma, any scale) return gp_exp_quad_cov(x, x, sigma, scale);
matrix gp_exponential_cov(any x, any y, real sigma, any scale) return _variance(sigma) * exp(-_gaps(x, y, scale));
matrix gp_exponential_cov(any x, real sigma, any scale) return gp_exponential_cov(x, x, sigma, scale);
matrix gp_matern32_cov(any x, any y, real sigma, any scale) {
  matrix[size(x), size(y)] r = sqrt(3) * _gaps(x, y, scale);
  return _variance(sigma) * (1 + r) .* exp(-r);
}
matrix gp_matern32_cov(any x, real sigma, any scale) return gp_matern32_cov(x, x, sigma, scale);
matrix gp_matern52_cov(any x, any y, real sigma, any scale) {
  matrix[size(x), size(y)] r = sqrt(5) * _gaps(x, y, scale);
  return _variance(sigma) * (1 + r + square(r) / 3) .* exp(-r);
}
matrix gp_matern52_cov(any x, real sigma, any scale) return gp_matern52_cov(x, x, sigma, scale);
matrix gp_periodic_cov(any x, any y, real sigma, real scale, real period) return _variance(sigma) * exp(-2 * square(sin(pi() * _gaps(x, y, period)) / _common(scale)));
matrix gp_periodic_cov(any x, real sigma, real scale, real period) return gp_periodic_cov(x, x, sigma, scale, period);
matrix gp_dot_prod_cov(any x, any y, real sigma) return square(sigma) + to_matrix(x) * to_matrix(y)';
matrix gp_dot_prod_cov(any x, real sigma) return gp_dot_prod_cov(x, x, sigma);
