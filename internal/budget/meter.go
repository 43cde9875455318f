package budget

import "sync/atomic"

// Meter counts the work of one evaluation. Goroutines may share it.
type Meter struct {
	Steps, Size, Blocks atomic.Int64 // what is left of each
	Spent, Ended        atomic.Bool
}
