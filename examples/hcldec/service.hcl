name     = "checkout"
image    = "checkout:2.4"
replicas = env == "prod" ? 6 : 2

environment {
  DATABASE = "orders-${env}"
  CART_TTL = minutes(45)
}

listener "web" {
  port   = 8080
  health = { path = "/healthz" }
}

listener "metrics" {
  port = 9090
}
