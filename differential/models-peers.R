# The problems of models.R, each with R's answer. Aleator gets most of them twice: once as R does, and once with the rows
# shuffled and the columns in other units and far from zero, which must not change what is compared.

htest <- function(test, ...) c(list(statistic = test$statistic, p_value = test$p.value), list(...))
shuffled <- function(d) d[sample(nrow(d)), , drop = FALSE]

tests <- function() {
  n <- sample(c(7, 9, 16, 40, 130), 1)
  digits <- sample(c(0, 1, 12), 1)
  d <- data.frame(y = round(rt(n, 5) * 3 + 1, digits), g = rep_len(c("a", "b"), n), h = rep_len(c("u", "v", "w"), n))
  d$z <- round(d$y * runif(1) + rnorm(n) * 3, digits)
  side <- sample(c("two.sided", "less", "greater"), 1)
  for (data in c(saved(d), saved(transform(shuffled(d), y = y * 2^30, z = z * 2^30)))) {
    unit <- if (isTRUE(all.equal(read.csv(data)$y, d$y))) 1 else 2^30
    ask <- function(command, words, sided = TRUE) paste0("test:", command, " --data ", data, " ", words, if (sided) paste(" --alternative", sub(".", "-", side, fixed = TRUE)))
    student <- function(test) htest(test, df = test$parameter, intervals = test$conf.int * unit)
    case(ask("location", "--formula y~g"), student(t.test(y ~ g, d, alternative = side)))
    case(ask("location", paste("--formula y~g --method t --level 0.8 --mu", unit)), student(t.test(y ~ g, d, alternative = side, var.equal = TRUE, mu = 1, conf.level = 0.8)))
    case(ask("location", "--columns y,z --paired"), student(t.test(d$y, d$z, alternative = side, paired = TRUE)))
    ranked <- function(test) c(htest(test), if (digits > 1 && n %in% 16:40) list(estimate = test$estimate * unit, intervals = test$conf.int * unit))
    case(ask("location", "--formula y~g --method wilcoxon"), ranked(wilcox.test(y ~ g, d, alternative = side, conf.int = TRUE)))
    case(ask("location", "--columns y,z --paired --method wilcoxon"), ranked(wilcox.test(d$y, d$z, alternative = side, paired = TRUE, conf.int = TRUE)))
    case(ask("location", "--formula y~h", FALSE), htest(oneway.test(y ~ h, d)), flagged = any(tapply(d$y, d$h, sd) == 0))
    case(ask("location", "--formula y~h --method kruskal-wallis", FALSE), htest(kruskal.test(y ~ h, d)))
    pairs <- TukeyHSD(aov(y ~ h, d))$h
    case(ask("location", "--formula y~h --method anova", FALSE),
         htest(oneway.test(y ~ h, d, var.equal = TRUE), `pairs/columns/p_value` = pairs[, 4], `pairs/columns/lower` = pairs[, 2] * unit), 1e-4)
    for (method in c("pearson", "spearman", "kendall")) {
      test <- suppressWarnings(cor.test(d$y, d$z, alternative = side, method = method))
      case(ask("correlation", paste("--columns y,z --method", method)), c(htest(test, estimate = test$estimate), if (method == "pearson") list(intervals = test$conf.int)), floor = 1e-8)
    }
    case(ask("distribution", "--columns y", FALSE), htest(shapiro.test(d$y)), 1e-5)
    case(ask("distribution", sprintf("--columns y --method kolmogorov-smirnov --dist 'normal(0, %.0f)'", 3 * unit)), htest(ks.test(d$y, pnorm, 0, 3, alternative = side)), 1e-4, 1e-3)
    case(ask("distribution", "--columns y,z --method kolmogorov-smirnov"), htest(ks.test(d$y, d$z, alternative = side)), 1e-4, 1e-3)
  }
  counts(side)
}

counts <- function(side) {
  sided <- paste("--alternative", sub(".", "-", side, fixed = TRUE))
  ask <- function(m, words) paste("test:table --matrix", jsonlite::toJSON(m), words)
  small <- matrix(rpois(4, sample(c(3, 10, 200), 1)) + c(1, 0, 0, 1), 2)
  large <- matrix(rpois(12, sample(c(1, 4, 9), 1)) + 1, sample(c(2, 3), 1))
  square <- matrix(rpois(9, 8) + 1, 3)
  for (m in list(small, large, t(large))) case(ask(m, ""), htest(chisq.test(m)), floor = 1e-8)
  case(ask(large, "--method g"), list(statistic = loglin(large, list(1, 2), print = FALSE)$lrt))
  exact <- fisher.test(small, alternative = side)
  case(ask(small, paste("--method fisher", sided)), list(p_value = exact$p.value))
  # R finds these roots to about 1e-4 in the odds or in their reciprocal.
  case(ask(small, paste("--method fisher", sided)), list(estimate = exact$estimate, intervals = exact$conf.int), 0.03)
  for (m in list(large, square)) case(ask(m, "--method fisher"), list(p_value = fisher.test(m, workspace = 2e7)$p.value), 1e-6)
  for (m in list(small, square)) case(ask(m, "--method mcnemar"), htest(mcnemar.test(m)), floor = 1e-8, flagged = m[1, 2] + m[2, 1] == 0)
  n <- sample(c(6, 40, 5000), 1)
  p <- sample(c(0.5, 0.1, runif(1)), 1)
  x <- rbinom(1, n, p)
  words <- sprintf("test:proportion --successes %d --trials %d --p %.17g %s", x, n, p, sided)
  for (method in c("exact", "wilson")) {
    test <- suppressWarnings((if (method == "exact") binom.test else prop.test)(x, n, p, side))
    case(paste(words, "--method", method), htest(test, intervals = test$conf.int), floor = 1e-8)
  }
  values <- round(runif(9)^3, 3)
  for (method in c("holm", "bonferroni", "BH")) {
    case(paste("test:adjust --p", jsonlite::toJSON(values), "--method", sub("BH", "benjamini-hochberg", method)), list(value = p.adjust(values, method)))
  }
}

regressions <- function() {
  n <- sample(c(40, 300), 1)
  d <- data.frame(x = rnorm(n), z = rexp(n), g = rep_len(c("a", "b", "c"), n), id = sample(12, n, TRUE), w = sample(3, n, TRUE))
  d <- transform(d, y = x + z * rnorm(n), k = rnbinom(n, 2, mu = exp(1 + x / 2)), b = rbinom(n, 1, plogis(x / 2)), r = rgamma(n, 9, 9 / (2 + z / 4)))
  data <- saved(d)
  far <- saved(transform(d, x = 1e7 + 100 * x))
  tight <- glm.control(1e-13, 200)
  ask <- function(command, formula, words = "", file = data) sprintf("regression:%s --data %s --formula '%s' %s", command, file, formula, words)
  fits <- list(lm(y ~ x * z + g, d, weights = w), glm(k ~ x * z + g, poisson, d, weights = w, control = tight), glm(b ~ x * z + g, binomial("probit"), d, weights = w, control = tight))
  words <- c("--weights w", "--weights w --family poisson", "--weights w --family binomial --link probit")
  for (k in 1:3) {
    fit <- fits[[k]]
    line <- function(more, file = data, formula = deparse(stats::formula(fit))) ask(if (k == 1) "ols" else "glm", formula, paste(words[k], more), file)
    covariances <- list(hc0 = vcovHC(fit, "HC0"), hc1 = vcovHC(fit, "HC1"), hc3 = vcovHC(fit, "HC3"), `cluster --group id` = vcovCL(fit, ~id),
                        `newey-west --lags 3` = NeweyWest(fit, 3, prewhite = FALSE))
    for (se in names(covariances)) {
      case(line(paste("--se", se)), list(vcov = covariances[[se]]), 1e-5)
      case(line(paste("--se", se), far), list(`se/gb` = sqrt(covariances[[se]]["gb", "gb"])), 1e-5)
    }
    whole <- case(line(""), list(estimate = coef(fit)), 1e-6)
    smaller <- update(fit, . ~ x)
    part <- case(line("", formula = deparse(formula(smaller))), list(estimate = coef(smaller)), 1e-6)
    test <- if (k == 1) "F" else "Chisq"
    last <- function(table) table[[ncol(table)]]
    case(sprintf("regression:compare --fit %s --fit %s", part, whole),
         list(`columns/p_value` = last(anova(smaller, fit, test = test)), `columns/aic` = AIC(smaller, fit)$AIC, `columns/bic` = BIC(smaller, fit)$BIC), 1e-5)
    case(sprintf("regression:drop --fit %s --data %s", whole, data), list(`columns/p_value` = last(drop1(fit, test = test))), 1e-5)
    case(sprintf("regression:diagnose --fit %s --data %s", whole, data),
         list(`columns/cook` = cooks.distance(fit), `columns/standardized` = rstandard(fit), `columns/leverage` = hatvalues(fit), vif = car::vif(fit)[, 1]), 1e-5)
  }
  summarised <- function(fit, ...) c(list(estimate = coef(fit), se = sqrt(diag(vcov(fit))), deviance = deviance(fit)), list(...))
  case(ask("glm", "k ~ x + g", "--family negative-binomial"), {
    fit <- glm.nb(k ~ x + g, d, control = glm.control(1e-11, 200))
    summarised(fit, theta = fit$theta, theta_se = fit$SE.theta, aic = fit$aic, null_deviance = fit$null.deviance)
  }, 1e-3)
  case(ask("glm", "r ~ z", "--family inverse-gaussian"), {
    fit <- glm(r ~ z, inverse.gaussian, d, control = tight)
    summarised(fit, aic = fit$aic)
  }, 1e-5)
  case(ask("glm", "k ~ x + relevel(g, \"c\")", "--family quasi-poisson"), summarised(glm(k ~ x + relevel(factor(g), "c"), quasipoisson, d, control = tight)), 1e-5)
  case(ask("glm", "cbind(k, w) ~ x", "--family quasi-binomial"), summarised(glm(cbind(k, w) ~ x, quasibinomial, d, control = tight)), 1e-5)
}

survivals <- function() {
  n <- sample(c(30, 80, 600), 1)
  d <- data.frame(x = rnorm(n), z = runif(n), g = rep_len(c("a", "b", "c"), n), s = sample(2, n, TRUE))
  d$t <- ceiling(rexp(n, exp(d$x / 2)) * sample(c(4, 30, 1e6), 1))
  d$e <- rbinom(n, 1, 0.75)
  new <- data.frame(x = c(0.3, -1), z = c(0.2, 0.9), g = c("b", "c"), s = 1)
  times <- quantile(d$t[d$s == 1], c(0.2, 0.6), names = FALSE)
  for (moved in c(FALSE, TRUE)) {
    move <- function(table) if (moved) transform(table, x = 1e9 + 1e4 * x) else table
    data <- saved(move(if (moved) shuffled(d) else d))
    for (right in c("x + g", "x + z + g + strata(s)", "x + offset(z)")) for (ties in c("efron", "breslow")) {
      case(sprintf("survival:cox --data %s --formula 't ~ %s' --event e --ties %s --newdata %s --times %s", data, right, ties, saved(move(new)), jsonlite::toJSON(times, digits = NA)), {
        fit <- coxph(as.formula(paste("Surv(t, e) ~", right)), d, ties = ties, model = TRUE, control = coxph.control(1e-11, 1e-13, 50))
        unit <- ifelse(moved & names(coef(fit)) == "x", 1e4, 1)
        curves <- summary(survfit(fit, new), times = times)
        zph <- cox.zph(fit)$table
        list(estimate = coef(fit) / unit, se = sqrt(diag(vcov(fit))) / unit, loglik = fit$loglik[2], null_loglik = fit$loglik[1],
             concordance = fit$concordance["concordance"], `tests/score/statistic` = fit$score, `proportionality/x/statistic` = zph["x", 1],
             `proportionality/(all)/p_value` = zph["GLOBAL", 3], `predicted/columns/survival` = curves$surv, `predicted/columns/se` = curves$std.err)
      }, 1e-6)
    }
    case(sprintf("survival:curve --data %s --formula 'Surv(t, e) ~ g'", data), {
      fit <- survfit(Surv(t, e) ~ g, d)
      table <- summary(fit)$table
      list(median = table[, "median"], statistic = survdiff(Surv(t, e) ~ g, d)$chisq, `curves/columns/survival` = fit$surv,
           `curves/columns/lower` = fit$lower, `curves/columns/upper` = fit$upper, `curves/columns/at_risk` = fit$n.risk, `intervals/a` = if (is.na(table[1, 8])) NA else table[1, 8:9])
    })
  }
}

mixtures <- function() {
  groups <- sample(c(8, 25, 90), 1)
  n <- groups * sample(c(5, 12), 1)
  d <- data.frame(x = rnorm(n), f = sample(c("a", "b"), n, TRUE), g = sample(groups, n, TRUE), h = sample(sample(c(6, 40), 1), n, TRUE), w = sample(3, n, TRUE))
  d$top <- d$g %% 5
  eta <- d$x / 2 + sample(c(0, 0.5, 1.5), 1) * rnorm(groups)[d$g] + 0.5 * rnorm(40)[d$h] + 0.4 * rnorm(groups)[d$g] * d$x
  d <- transform(d, y = eta + rnorm(n), b = rbinom(n, 1, plogis(eta)), k = rpois(n, exp(0.5 + eta / 2)), s = rbinom(n, 7, plogis(eta)))
  data <- saved(d)
  far <- saved(transform(shuffled(d), x = 1e8 + 1e3 * x, y = 1e9 + y))
  ask <- function(formula, words, file = data) sprintf("regression:mixed --data %s --formula '%s' %s", file, formula, words)
  summarised <- function(fit) {
    table <- coef(summary(fit))
    c(list(loglik = as.numeric(logLik(fit)), estimate = table[, 1], fitted = fitted(fit), aic = AIC(fit)),
      # The errors of a singular glmer fit take the variances as known, and ours do not.
      if (isLMM(fit) || !isSingular(fit)) list(se = table[, 2]), if (!isSingular(fit)) list(p_value = table[, ncol(table)]))
  }
  fine <- lmerControl("bobyqa", optCtrl = list(rhoend = 1e-9))
  for (right in c("x + (1 | g)", "x * f + (x | g)", "x + (1 | g) + (1 | h)", "x + (1 | top/g)", "x + (x || g) + (1 | h)", "x + (x | g) + (f | h)")) {
    formula <- paste("y ~", right)
    case(ask(formula, ""), summarised(lmer(as.formula(formula), d, control = fine)), 2e-3, 0.05, TRUE)
    case(ask(formula, "--criterion ml --weights w"), summarised(lmer(as.formula(formula), d, REML = FALSE, weights = w, control = fine)), 2e-3, 0.05, TRUE)
  }
  case(ask("y ~ x + (x | g)", "--criterion ml", far), {
    fit <- lmer(y ~ x + (x | g), d, REML = FALSE, control = fine)
    list(loglik = as.numeric(logLik(fit)), sigma = sigma(fit), `groups/g/sd/x` = attr(VarCorr(fit)$g, "stddev")[2] / 1e3)
  }, 2e-3, 1e-4, TRUE)
  for (formula in c("b ~ x + (1 | g)", "cbind(s, 7 - s) ~ x + f + (x | g)", "k ~ x + offset(log(w)) + (1 | g) + (1 | h)")) {
    family <- if (startsWith(formula, "k")) "poisson" else "binomial"
    case(ask(formula, paste("--family", family)), summarised(glmer(as.formula(formula), d, family, control = glmerControl("bobyqa", tolPwrss = 1e-13))), 5e-3, 0.05, TRUE)
  }
}

series <- function() {
  for (k in 1:4) {
    n <- sample(c(60, 150, 400), 1)
    order <- c(sample(0:2, 1), sample(0:1, 1), sample(0:2, 1))
    seasonal <- if (k > 2) c(sample(0:1, 1), sample(0:1, 1), sample(0:1, 1)) else c(0, 0, 0)
    period <- sample(c(4, 12), 1)
    y <- arima.sim(list(ar = c(0.5, -0.3)[seq_len(order[1])], ma = c(0.4, 0.3)[seq_len(order[3])]), n + period)
    y <- y[-seq_len(period)] - 0.5 * seasonal[3] * y[seq_len(n)]
    if (seasonal[1]) y <- filter(y, c(rep(0, period - 1), -0.4), "recursive")
    if (seasonal[2]) y <- filter(y, c(rep(0, period - 1), 1), "recursive")
    if (order[2]) y <- cumsum(y)
    x <- rnorm(n + 5)
    regressor <- k %% 2 == 0
    y <- as.numeric(y) + if (regressor) x[1:n] else 0
    if (runif(1) < 0.4) y[sample(n, 5)] <- NA
    for (unit in c(1, 1e-6)) {
      origin <- if (unit == 1) 0 else 1
      words <- sprintf("--order %s --seasonal %s --period %d", jsonlite::toJSON(order), jsonlite::toJSON(seasonal), period)
      case(sprintf("filtering:arima --data %s --formula 'y ~ %s' %s --newdata %s", saved(data.frame(y = origin + unit * y, x = x[1:n])), if (regressor) "x" else "1", words, saved(data.frame(x = x[n + 1:5]))), {
        # R stands a large kappa in for the diffuse start, and is exact only as that grows.
        xreg <- if (regressor) x[1:n]
        fit <- arima(y, order, list(order = seasonal, period = period), xreg = xreg, method = "ML", kappa = 1e9, optim.control = list(reltol = 1e-12, maxit = 1000), SSinit = "Rossignol2011")
        ahead <- predict(fit, 5, newxreg = if (regressor) x[n + 1:5])
        c(list(loglik = fit$loglik - fit$nobs * log(unit), `observations/y/sd` = unit * ahead$se),
          if (unit == 1) list(estimate = coef(fit), se = sqrt(diag(fit$var.coef)), `observations/y/mean` = ahead$pred)[c(length(coef(fit)) > 0, length(coef(fit)) > 0, TRUE)])
      }, 0.02, search = TRUE)
    }
  }
}
