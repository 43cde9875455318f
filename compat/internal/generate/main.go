// Command generate writes the compat module's forward.go files. It must be run
// from that module's root, as go generate does.
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

const library = "github.com/hcl/hcl"

// dirs are the packages that hashicorp/hcl has. The library's others need no
// stand-in, since nothing can import them by the old path.
var dirs = []string{
	".", "gohcl", "hcldec", "hcled", "hclparse", "hclsimple", "hclsyntax", "hcltest", "hclwrite", "json",
	"ext/customdecode", "ext/dynblock", "ext/transform", "ext/tryfunc", "ext/typeexpr", "ext/userfunc",
}

func main() {
	log.SetFlags(0)
	if err := generate("."); err != nil {
		log.Fatal(err)
	}
}

// generate writes a package below root for each of dirs.
func generate(root string) error {
	packages := importer.ForCompiler(token.NewFileSet(), "gc", openExportData)
	for _, dir := range dirs {
		pkg, err := packages.Import(path.Join(library, dir))
		if err != nil {
			return err
		}
		if err := write(filepath.Join(root, dir), pkg); err != nil {
			return err
		}
	}
	return nil
}

func write(dir string, pkg *types.Package) error {
	src, err := forward(pkg)
	if err != nil {
		return fmt.Errorf("forwarding %s: %w", pkg.Path(), err)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, "forward.go"), src, 0o666)
}

// openExportData compiles a package, and opens the compiler's account of its API.
func openExportData(importPath string) (io.ReadCloser, error) {
	list := exec.Command("go", "list", "-export", "-f", "{{.Export}}", importPath)
	list.Stderr = os.Stderr
	name, err := list.Output()
	if err != nil {
		return nil, err
	}
	return os.Open(strings.TrimSpace(string(name)))
}
