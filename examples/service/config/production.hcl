# What differs in production. Each setting here wins over service.hcl.

locals {
  stage = "production"
}

max_body = "1MiB"

log {
  level = "warn"
}

route "GET" "/about" {
  cache = { max_age = "5m" }
}
