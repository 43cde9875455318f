package testkit

import "runtime"

// Allocated returns how many bytes the process allocates while work runs, whether
// or not they stay in use. The test must not be parallel.
func Allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}
