package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestModuleIsUpToDate(t *testing.T) {
	fresh := t.TempDir()
	if err := generate(fresh); err != nil {
		t.Fatal(err)
	}
	for _, dir := range dirs {
		want, err := os.ReadFile(filepath.Join(fresh, dir, "forward.go"))
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := os.ReadFile(filepath.Join("../..", dir, "forward.go")); !bytes.Equal(got, want) {
			t.Errorf("%s/forward.go is stale: run go generate", dir)
		}
	}
}
