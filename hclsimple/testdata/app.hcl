timeout = "1m30s"

service "web" {
  listen = "127.0.0.1:8080"
}
