# For regression.R. Each peer draws a response and a model for some predictors, and returns the
# command, the data, and R's values of some fields. It returns NULL where R has no sound answer.

pick <- function(...) sample(list(...), 1)[[1]]
signal <- function(d) runif(1, -1, 1) * d$a + runif(1, -1, 1) * d$b + 0.5 * (d$g == "b") + 0.2 * d$k
noise <- function(d) pick(0.01, 0.3, 1) * pick(rnorm(nrow(d)), rt(nrow(d), 3), rexp(nrow(d)))

# Right sides whose span does not depend on the origin of a or b.
plain_side <- function() pick("a", "a + b", "a + b + k", "a + g", "a * g", "g + a + b - 1", "g/a", "a + factor(k)")
any_side <- function() {
  pick(plain_side(), plain_side(), "poly(a, 2) + b", "ns(a, df = 3) + g", "bs(a, df = 4)", "scale(a) * scale(b)",
       "I(a - mean(a)) + I((a - mean(a))^2)", "I(a > median(a)) + b", "I(scale(a)^2) + g", "(scale(a) + k + g)^2")
}

# R would take these summaries from the new rows, so it is given their values.
in_r <- function(response, side, d) {
  side <- gsub("mean(a)", sprintf("(%.17g)", mean(d$a)), side, fixed = TRUE)
  side <- gsub("median(a)", sprintf("(%.17g)", median(d$a)), side, fixed = TRUE)
  side <- gsub("I(scale(a)", sprintf("I(((a - %.17g) / %.17g)", mean(d$a), sd(d$a)), side, fixed = TRUE)
  as.formula(paste(response, "~", side), env = parent.frame())
}
ns <- splines::ns
bs <- splines::bs

comparison <- function(d, command, side, more, within, ..., response = "y", same_origin = FALSE, same_units = FALSE) {
  list(data = d, command = sprintf("%s --formula '%s ~ %s' %s", command, response, side, more), tolerance = within,
       expect = list(...), same_origin = same_origin, same_units = same_units)
}

peers <- list(
  ols = function(d, new) {
    d$y <- signal(d) + noise(d)
    side <- any_side()
    weighted <- pick(TRUE, FALSE)
    fit <- lm(in_r("y", side, d), d, weights = if (weighted) w)
    if (anyNA(coef(fit))) return(NULL)
    p <- predict(fit, new, se.fit = TRUE)
    comparison(d, "ols", side, paste("--method", pick("householder", "givens", "gram-schmidt", "svd"), if (weighted) "--weights w"),
         1e-5, `predicted/estimate` = p$fit, `predicted/se` = p$se.fit, aic = AIC(fit), bic = BIC(fit), sigma = sigma(fit))
  },

  glm = function(d, new) {
    n <- nrow(d)
    eta <- signal(d) / 2
    family <- pick("binomial", "binomial", "poisson", "gamma", "gaussian")
    link <- switch(family, binomial = pick("logit", "probit", "cloglog", "cauchit"), poisson = pick("log", "sqrt", "identity"),
                   gamma = pick("inverse", "log", "identity"), gaussian = pick("identity", "log", "inverse"))
    d$m <- pick(1, 3, 40, 1e6)
    d$y <- switch(family, binomial = rbinom(n, d$m, plogis(eta)), poisson = rpois(n, pick(5, 50, 1e8) * exp(eta)),
                  gamma = rgamma(n, pick(2, 20)) * exp(eta) * pick(1e-6, 1, 1e6), gaussian = exp(eta + 2) + rnorm(n) / 2)
    response <- if (family == "binomial" && d$m[1] > 1) "cbind(y, m - y)" else "y"
    side <- paste(any_side(), if (link %in% c("log", "logit")) pick("", "+ offset(log(e))"))
    weighted <- pick(TRUE, FALSE)
    law <- get(if (family == "gamma") "Gamma" else family)(link)
    fit <- glm(in_r(response, side, d), law, d, weights = if (weighted) w, epsilon = 1e-14, maxit = 500)
    mu <- fitted(fit)
    edge <- if (family == "binomial") min(mu, 1 - mu) else min(mu) / mean(mu)
    if (!fit$converged || fit$boundary || anyNA(c(coef(fit), fit$null.deviance)) || edge < 1e-5) return(NULL)
    p <- predict(fit, new, type = "response", se.fit = TRUE)
    comparison(d, "glm", side, paste("--family", family, "--link", link, if (weighted) "--weights w"), 2e-5, response = response,
         `predicted/estimate` = p$fit, `predicted/se` = p$se.fit, aic = AIC(fit), deviance = deviance(fit),
         null_deviance = fit$null.deviance, dispersion = summary(fit)$dispersion)
  },

  robust = function(d, new) {
    d$y <- signal(d) + noise(d) + pick(0, 0, 1e4)
    side <- any_side()
    loss <- pick("huber", "huber", "bisquare")
    fit <- MASS::rlm(in_r("y", side, d), d, psi = get(paste0("psi.", loss), asNamespace("MASS")), acc = 1e-12, maxit = 2000)
    if (!fit$converged || nrow(d) < 6 * length(coef(fit))) return(NULL)
    method <- if (loss == "huber") pick("irls", "newton", "modified-scoring") else "irls"
    comparison(d, "robust", side, paste("--loss", loss, "--method", method), 1e-4, `predicted/estimate` = predict(fit, new), scale = fit$s)
  },

  lp = function(d, new) {
    d$y <- signal(d) + noise(d)
    side <- plain_side()
    p <- pick(1.2, 1.5, 3, 8)
    x <- model.matrix(in_r("y", side, d), d)
    start <- lm.fit(x, d$y)
    q <- qr.Q(start$qr)
    unit <- max(abs(start$residuals))
    r <- function(b) drop(start$residuals / unit - q %*% b)
    best <- optim(numeric(ncol(x)), function(b) sum(abs(r(b))^p), function(b) -p * drop((sign(r(b)) * abs(r(b))^(p - 1)) %*% q),
                  method = "BFGS", control = list(reltol = 1e-16, maxit = 5000))
    comparison(d, "robust", side, paste("--loss lp --p", p), 1e-6, objective = best$value * unit^p)
  },

  # The minimum of a linear programme is unique where its solution is not.
  quantile = function(d, new) {
    d$y <- signal(d) + noise(d)
    d$y <- pick(d$y, round(d$y), d$y + 1.7e9)
    side <- any_side()
    tau <- pick(0.5, 0.5, 0.1, 0.25, 0.95)
    weighted <- pick(TRUE, FALSE)
    centred <- transform(d, y = y - round(median(y)))
    fit <- quantreg::rq(in_r("y", side, d), tau, centred, weights = if (weighted) w)
    r <- residuals(fit)
    loss <- sum((if (weighted) d$w else 1) * r * (tau - (r < 0)))
    if (loss < 1e-6) return(NULL)
    comparison(d, "quantile", side, paste("--tau", tau, if (weighted) "--weights w"), 1e-5, objective = loss)
  },

  wild = function(d, new) {
    d$y <- signal(d) + noise(d)
    d$y[which.min(abs(d$a) + abs(d$b))] <- 1e3
    side <- pick("a", "a + b")
    fit <- quantreg::rq(in_r("y", side, d), 0.5, d)
    if (sum(abs(residuals(fit)) < 1e-9) > length(coef(fit)) || min(abs(fit$dual - 0.5)) > 0.49 ||
        sum(fit$dual > 1e-6 & fit$dual < 1 - 1e-6) < length(coef(fit))) return(NULL)
    d$y[d$y == 1e3] <- pick(1e9, 1e15, 1e30)
    comparison(d, pick("quantile", "robust --loss l1"), side, "", 1e-5, `predicted/estimate` = predict(fit, new))
  },

  minimax = function(d, new) {
    d$y <- signal(d) + noise(d)
    side <- plain_side()
    x <- model.matrix(in_r("y", side, d), d)
    # The least h for which h + r and h - r are all positive: far up, a high quantile is that envelope.
    fit <- quantreg::rq.fit.br(cbind(rbind(x, -x), 1), c(d$y, -d$y), tau = 1 - 0.1 / nrow(d))
    comparison(d, "robust", side, "--loss minimax", 1e-6, objective = tail(fit$coefficients, 1))
  },

  penalized = function(d, new) {
    family <- pick("gaussian", "binomial", "poisson")
    eta <- signal(d)
    d$y <- switch(family, gaussian = eta + noise(d), binomial = rbinom(nrow(d), 1, plogis(eta)),
                  poisson = rpois(nrow(d), pick(2, 1e3, 1e7) * exp(eta / 2)))
    side <- pick("a + b", "a + b + k + g", "a + factor(k)")
    x <- model.matrix(in_r("y", side, d), rbind(d, cbind(new, y = 0)))[, -1]
    train <- seq_len(nrow(d))
    alpha <- if (family == "gaussian") 1 else pick(1, 0.5)
    weighted <- pick(TRUE, FALSE)
    lambda <- signif(pick(0.01, 0.1) * sd(d$y), 3)
    fit <- glmnet::glmnet(x[train, ], d$y, family, if (weighted) d$w, alpha = alpha, lambda = lambda * 2^(8:0), thresh = 1e-22, maxit = 1e7)
    if (length(fit$lambda) < 9) return(NULL)
    comparison(d, "penalized", side, paste("--family", family, "--penalty elastic-net --alpha", alpha, "--lambda", lambda, if (weighted) "--weights w"),
         1e-5, `predicted/estimate` = predict(fit, x[-train, ], type = "response")[, 9])
  },

  path = function(d, new) {
    d$y <- signal(d) + noise(d)
    method <- pick("lars", "lars-lasso")
    columns <- c("a", "b", "k", "w", "e")
    fit <- lars::lars(as.matrix(d[columns]), d$y, if (method == "lars") "lar" else "lasso")
    at <- sample(4, 1)
    comparison(d, "path", paste(columns, collapse = " + "), paste("--method", method, "--at", at), 1e-5,
         `predicted/estimate` = predict(fit, as.matrix(new[columns]), s = at + 1)$fit, rss = fit$RSS[at + 1])
  },

  subset = function(d, new) {
    d$y <- signal(d) + noise(d)
    method <- pick("exhaustive", "forward", "backward")
    columns <- c("a", "b", "k", "w", "e")
    best <- summary(leaps::regsubsets(d[columns], d$y, method = method))$which[, columns]
    fits <- c(list(lm(y ~ 1, d)), apply(best, 1, function(taken) lm(reformulate(columns[taken], "y"), d)))
    criterion <- pick("aic", "bic")
    fit <- fits[[which.min(sapply(fits, toupper(criterion)))]]
    comparison(d, "subset", paste(columns, collapse = " + "), paste("--method", method, "--select", criterion), 1e-5,
         `predicted/estimate` = predict(fit, new), aic = AIC(fit), bic = BIC(fit))
  },

  pcr = function(d, new) {
    d$y <- signal(d) + noise(d)
    k <- sample(3, 1)
    axes <- prcomp(d[c("a", "b", "k", "e")], scale. = TRUE, rank. = k)
    comparison(d, "pcr", "a + b + k + e", paste("--k", k), 1e-5,
         `predicted/estimate` = cbind(1, predict(axes, new)) %*% coef(lm(d$y ~ axes$x)))
  },

  nls = function(d, new) {
    unit <- pick(1e-8, 1, 1e8)
    model <- pick("p * exp(q * a)", "p / (1 + exp(-q * a - 1))", "p * e^q", "p * exp(q * (a - mean(a)))")
    side <- sub("mean(a)", sprintf("(%.17g)", mean(d$a)), model, fixed = TRUE)
    d$y <- eval(str2lang(side), c(d, p = 3, q = 0.7)) + noise(d) / 3
    fit <- nls(as.formula(paste("y ~", side)), d, list(p = 3, q = 0.7), control = list(tol = 1e-7))
    d$y <- d$y * unit
    comparison(d, "nls", model, sprintf("--start p=%g,q=0.5 --method %s", 2 * unit, pick("levenberg-marquardt", "gauss-newton")), 1e-5,
         same_origin = TRUE, same_units = TRUE, `estimate/q` = coef(fit)["q"], t = coef(summary(fit))[, 3],
         `predicted/estimate` = unit * predict(fit, new))
  },

  loess = function(d, new) {
    d$y <- sin(2 * d$a) + noise(d)
    span <- pick(0.4, 0.75, 1, 2)
    degree <- pick(0, 1, 2)
    fit <- loess(y ~ a, d, span = span, degree = degree, surface = "direct")
    comparison(d, "smooth", "a", paste("--span", span, "--degree", degree), 1e-6, rss = sum(residuals(fit)^2), df = fit$trace.hat)
  },

  # The natural spline's penalty is written out, since smooth.spline integrates it only roughly.
  spline = function(d, new) {
    d$y <- sin(2 * d$a) + noise(d)
    knots <- sort(unique(d$a))
    m <- length(knots)
    h <- diff(knots)
    second <- diff(diff(diag(m)) / h)
    band <- diag((h[-1] + h[-(m - 1)]) / 3)
    band[abs(row(band) - col(band)) == 1] <- rep(h[2:(m - 2)] / 6, each = 2)
    n <- outer(d$a, knots, "==") * 1
    lambda <- pick(0.01, 1)
    q <- qr(rbind(n, sqrt(lambda) * backsolve(chol(band), second, transpose = TRUE)), tol = 0)
    values <- qr.coef(q, c(d$y, numeric(m - 2)))
    comparison(d, "smooth", "a", paste("--method spline --lambda", lambda), 1e-4, same_units = TRUE,
         `predicted/estimate` = splinefun(knots, values, "natural")(new$a), df = sum(qr.Q(q)[seq_len(nrow(d)), ]^2))
  },

  # Splines of 2 degrees of freedom are straight lines.
  additive = function(d, new) {
    d$y <- signal(d) + noise(d)
    fit <- lm(y ~ a + b + g, d)
    comparison(d, "additive", "s(a) + b + g", paste("--df 2 --method", if (nrow(d) > 40) "backfitting" else "direct"), 1e-3,
         `predicted/estimate` = predict(fit, new), rss = deviance(fit))
  },

  # For two factors the maximal correlation is the first canonical one.
  ace = function(d, new) {
    d$y <- findInterval(signal(d) + rnorm(nrow(d)), c(-0.5, 0.5, 1.5))
    indicators <- function(x) model.matrix(~ factor(x))[, -1]
    comparison(d, "ace", "g", "", 1e-5, correlation = cancor(indicators(d$g), indicators(d$y))$cor[1])
  },

  aft = function(d, new) {
    n <- nrow(d)
    time <- exp(signal(d) + noise(d))
    end <- exp(rnorm(n, pick(0.5, 3)))
    d$y <- pmin(time, end)
    d$event <- as.numeric(time <= end)
    side <- pick("a", "a + b", "k + g", "a + g")
    x <- model.matrix(in_r("y", side, d), d)
    if (qr(x[d$event == 1, ])$rank < ncol(x)) return(NULL)
    z <- scale(x[, -1, drop = FALSE]) * sqrt(n / (n - 1))
    pilot <- lm(log(d$y) ~ z)
    pairs <- expand.grid(i = which(d$event == 1), j = seq_len(n))
    dz <- z[pairs$i, , drop = FALSE] - z[pairs$j, , drop = FALSE]
    r <- min(1, sqrt(mean(residuals(pilot)^2))) * sqrt(rowSums(dz^2) / n)
    pairs <- pairs[r > 0, ]
    dz <- dz[r > 0, , drop = FALSE]
    r <- r[r > 0]
    u <- function(b) drop(log(d$y[pairs$j] / d$y[pairs$i]) + dz %*% b) / r
    hessian <- function(b) crossprod(dz, dz * dnorm(u(b)) / r) / n
    best <- nlminb(coef(pilot)[-1], function(b) sum(r * (u(b) * pnorm(u(b)) + dnorm(u(b)))) / n,
                   function(b) colSums(dz * pnorm(u(b))) / n, hessian, control = list(rel.tol = 1e-14))
    shares <- rowsum(rbind(dz, dz) * pnorm(u(best$par)) / n, c(pairs$i, pairs$j))
    se <- sqrt(colSums((shares %*% solve(hessian(best$par)))^2))
    comparison(d, "aft", side, "--event event", 1e-5, loss = best$objective, z = best$par / se)
  })
