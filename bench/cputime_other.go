//go:build !unix

package main

import "time"

var started = time.Now()

// cpuTime is the time that has passed, which on one thread of an idle machine is the same.
func cpuTime() time.Duration { return time.Since(started) }
