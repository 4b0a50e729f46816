# Times glmnet on what speed_lasso.py wrote to a folder, and writes its seconds and parameters there.
# Rscript glmnet.R FOLDER FAMILY THRESHOLD
suppressMessages(library(glmnet))
arguments <- commandArgs(TRUE)
path <- function(name) file.path(arguments[1], name)
read <- function(name) readBin(path(name), "double", file.size(path(name)) / 8)

y <- read("y")
X <- if (file.exists(path("indptr"))) {
  columns <- length(read("indptr")) - 1
  sparseMatrix(read("indices"), p = read("indptr"), x = read("X"), dims = c(length(y), columns), index1 = FALSE)
} else {
  matrix(read("X"), length(y))
}
alphas <- read("alphas")
glmnet.control(fdev = 0, devmax = 1, pmin = 1e-15)
run <- function() {
  glmnet(X, y, arguments[2], lambda = alphas, standardize = FALSE, thresh = as.numeric(arguments[3]), maxit = 1e7)
}
seconds <- system.time(fit <- run())[["elapsed"]]
if (seconds < 2) seconds <- min(seconds, replicate(2, system.time(run())[["elapsed"]]))
writeBin(c(seconds, as.matrix(coef(fit))), path("result"))
