package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

var (
	//go:embed inputs/module.tf
	module []byte

	//go:embed inputs/expressions.txt
	expressions []byte
)

// The built-in inputs. Each makes one file of the given size, in its own unit.

func modules(n int) []byte { return bytes.Repeat(module, n) }

func services(n int) []byte {
	src := []byte("region = \"eu-west\"\n")
	for i := range n {
		src = fmt.Appendf(src, `
service "web-%[1]d" {
  image    = "registry.example.com/web:1.%[1]d"
  replicas = %[2]d
  public   = true
  args     = ["--listen", ":8080", "--verbose"]
  env = {
    LEVEL = "info"
    SHARD = "%[1]d"
  }

  check {
    path    = "/health"
    seconds = 2.5
  }
}
`, i, i%7+1)
	}
	return src
}

func servicesJSON(n int) []byte {
	entries := make([][]byte, n)
	for i := range entries {
		entries[i] = fmt.Appendf(nil, `
    "web-%[1]d": {
      "image": "registry.example.com/web:1.%[1]d",
      "replicas": %[2]d,
      "public": true,
      "args": ["--listen", ":8080", "--verbose"],
      "env": {"LEVEL": "info", "SHARD": "%[1]d"},
      "check": {"path": "/health", "seconds": 2.5}
    }`, i, i%7+1)
	}
	return fmt.Appendf(nil, "{\n  \"region\": \"eu-west\",\n  \"service\": {%s\n  }\n}\n", bytes.Join(entries, []byte(",")))
}

// longList is one attribute, a list of strings.
func longList(n int) []byte {
	src := []byte("names = [\n")
	for i := range n {
		src = fmt.Appendf(src, "  \"name-%d\",\n", i)
	}
	return append(src, "]\n"...)
}

// names is a name on each line.
func names(n int) (src []byte) {
	for i := range n {
		src = fmt.Appendf(src, "name_%d\n", i)
	}
	return src
}

// readFiles returns the files below dir that have one of the extensions.
func readFiles(dir string, extensions ...string) (files [][]byte, err error) {
	err = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() || !slices.Contains(extensions, filepath.Ext(path)) {
			return err
		}
		src, err := os.ReadFile(path)
		files = append(files, src)
		return err
	})
	return files, err
}
