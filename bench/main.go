// Command bench measures this library beside hashicorp/hcl, and prints the tables
// of docs/performance.md.
//
//	go run .              # on the built-in inputs
//	go run . -dir DIR     # on the HCL and JSON files below DIR
//
// The same workloads are Go benchmarks, for profiling, and the tests compare the
// two libraries' results:
//
//	go test -bench . [-dir DIR]
//	go test -fuzz FuzzNative
package main

//go:generate go run ./internal/mirror

import (
	"flag"
	"log"
	"os"
	"runtime"
	"time"
)

var dir = flag.String("dir", "", "measure the files below `DIR`, not the built-in inputs")

func main() {
	log.SetFlags(0)
	m := meter{}
	flag.IntVar(&m.rounds, "rounds", 7, "take the median of `N` samples")
	flag.DurationVar(&m.atLeast, "time", 150*time.Millisecond, "run each sample for at least this long")
	flag.Parse()
	m.rounds = max(m.rounds, 1)

	// On one thread the collector's share of the cost is repeatable.
	runtime.GOMAXPROCS(1)
	if err := m.report(os.Stdout, *dir); err != nil {
		log.Fatal(err)
	}
}
