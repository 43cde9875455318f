name  = "checkout"
image = "checkout:2.4"

listener "web" {
  port  = 8080
  helth = { path = "/healthz" }
}
