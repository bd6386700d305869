# Baseline for bench/validation.ts: Cox's model on lives drawn from the same law.
suppressMessages({ library(survival); library(jsonlite) })
set.seed(1)
lives <- as.integer(commandArgs(TRUE)[1])
entry <- 40 + 40 * runif(lives)
exit <- entry + 0.01 + 8 * runif(lives)
event <- runif(lives) < 0.05
group <- factor(sample(2, lives, TRUE))
used <- system.time(coxph(Surv(entry, exit, event) ~ group, timefix = FALSE))
cat(toJSON(list(elapsed = used[["elapsed"]], cpu = used[["user.self"]] + used[["sys.self"]]), auto_unbox = TRUE))
