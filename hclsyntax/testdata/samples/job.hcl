/*
 * The queue workers.
 */
job "thumbnails" {
  datacenters = ["east", "west"]
  priority    = 70

  group "workers" {
    count = 3

    network {
      port "metrics" { to = 9100 }
      port "admin" {}
    }

    task "resize" {
      driver = "container"

      config {
        image = "thumbnails:2.4"
        args = [
          "--queue", "${meta.queue}",
          "--sizes", "64,256,1024",
        ]
      }

      env = {
        LOG_LEVEL = "info"
        SCRATCH   = "C:\\temp\\thumbs"
      }

      template {
        destination = "local/peers.conf"
        data        = <<END
%{ for peer in peers ~}
peer ${peer.address}:${peer.port}
%{ endfor ~}
END
      }
    }
  }
}
