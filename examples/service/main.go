// Service is a small web server that shows how to load a configuration with
// hclsimple. From this directory:
//
//	go run . config/service.hcl config/production.hcl
//
// Files after the first override it. With -print, it writes out the
// configuration that results, and does not serve.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"os"

	"github.com/hcl/hcl/gohcl"
)

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) error {
	flags := flag.NewFlagSet("service", flag.ExitOnError)
	printOnly := flags.Bool("print", false, "print the configuration and exit")
	flags.Parse(args)
	paths := flags.Args()
	if len(paths) == 0 {
		return errors.New("usage: service [-print] CONFIG [OVERRIDE...]")
	}
	config, err := load(paths[0], paths[1:]...)
	if err != nil {
		return err
	}
	if *printOnly {
		src, err := gohcl.Marshal(config)
		if err == nil {
			_, err = out.Write(src)
		}
		return err
	}
	log := slog.New(slog.NewTextHandler(out, &slog.HandlerOptions{Level: config.Log.Level}))
	fmt.Fprintf(out, "%s is at http://%s/about\n", config.Name, config.Listen)
	return (&http.Server{Addr: config.Listen.String(), Handler: server{config, log}, ReadTimeout: config.Timeout}).ListenAndServe()
}
