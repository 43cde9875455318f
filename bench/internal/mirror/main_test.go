package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestReferenceIsUpToDate(t *testing.T) {
	fresh := t.TempDir()
	if err := mirror("../ours", fresh); err != nil {
		t.Fatal(err)
	}
	entries, _ := os.ReadDir(fresh)
	for _, entry := range entries {
		want, _ := os.ReadFile(filepath.Join(fresh, entry.Name()))
		if got, err := os.ReadFile(filepath.Join("../reference", entry.Name())); err != nil || !bytes.Equal(got, want) {
			t.Errorf("reference/%s is stale: run go generate", entry.Name())
		}
	}
}
