package budget

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"
)

// hintAllowance is what an evaluation may spend on suggestions, apart from its
// steps. A loop can miss a name millions of times.
const hintAllowance Cost = 100e6

// A Meter counts what one evaluation has used. Goroutines may share it. Each
// method that charges reports whether to go on.
type Meter struct {
	limits *Limits
	cancel context.Context // may be nil

	sums

	cause atomic.Pointer[error]
}

type sums struct {
	time   atomic.Int64 // in nanoseconds
	made   atomic.Int64 // bytes of new values, whether or not they are still in use
	kept   atomic.Int64 // bytes of values copied into the result
	blocks atomic.Int64
	hints  atomic.Int64
}

// An Excess is the cause of a stop at a limit.
type Excess struct {
	Limit Limit
	Value int
}

// Error names the limit.
func (e Excess) Error() string {
	return fmt.Sprintf("%s is %d", definitions[e.Limit].option, e.Value)
}

// Start readies a zero Meter. Unset options take their defaults, and cancel may be nil.
func (m *Meter) Start(cancel context.Context, options Limits) {
	m.cancel, m.limits = cancel, &currentDefaults().inForce
	if options != (Limits{}) {
		m.limits = new(Limits)
		for l, option := range options {
			m.limits[l] = Limit(l).Or(option)
		}
	}
	m.watch()
}

// Restart readies a Meter for another evaluation, and reports whether it could: it
// must be unspent, and have the limits that are the defaults now.
func (m *Meter) Restart() bool {
	m.sums = sums{}
	return m.limits == &currentDefaults().inForce && !m.Spent()
}

// Limit returns the value of one of the meter's limits.
func (m *Meter) Limit(l Limit) int { return m.limits[l] }

// Spent reports whether the evaluation has passed a limit or been cancelled.
func (m *Meter) Spent() bool { return m.cause.Load() != nil }

// Cause returns why the meter is spent, or nil.
func (m *Meter) Cause() error {
	if cause := m.cause.Load(); cause != nil {
		return *cause
	}
	return nil
}

// Stop spends the meter. The first cause is the one that it keeps.
func (m *Meter) Stop(cause error) { m.cause.CompareAndSwap(nil, &cause) }

// Exceed spends the meter because a limit is passed.
func (m *Meter) Exceed(l Limit) { m.Stop(Excess{l, m.limits[l]}) }

// Charge pays for the time and the memory of n units of work.
func (m *Meter) Charge(w Work, n int) bool {
	return m.Pay(w.For(n)) && (prices[w].bytes == 0 || m.Produce(w.Memory(n)))
}

// Step pays for n items of a decoder's or a checker's work.
func (m *Meter) Step(n int) bool { return m.Pay(Step.For(n)) }

// Pay is [Meter.Charge] for a time that has been added up already.
func (m *Meter) Pay(cost Cost) bool {
	if m.cancel != nil {
		m.watch()
	}
	if cost > vast {
		cost = vast
	}
	return m.within(Steps, (m.time.Add(int64(cost))+stepTime-1)/stepTime)
}

// Used returns the time that has been paid for.
func (m *Meter) Used() Cost { return Cost(m.time.Load()) }

// Produce pays for n bytes of new value.
func (m *Meter) Produce(n int) bool { return m.within(Size, add(&m.made, n)) }

// Made returns how many bytes have been produced.
func (m *Meter) Made() int { return saturate(float64(m.made.Load())) }

// Left returns how many more bytes may be produced.
func (m *Meter) Left() int { return max(m.limits[Size]-m.Made(), 0) }

// Room spends the meter unless n bytes of new value would be within the limit.
// It is for what will be paid for once it is built.
func (m *Meter) Room(n int) bool {
	if n > m.Left() && m.limits[Size] != None {
		m.Exceed(Size)
	}
	return !m.Spent()
}

// RoomForElements is [Meter.Room] for a sequence of n elements.
func (m *Meter) RoomForElements(n int) bool { return m.Room(Element.Memory(n)) }

// Retain pays for n bytes that become part of the evaluation's result.
func (m *Meter) Retain(n int) bool { return m.within(Size, add(&m.kept, n)) }

// Block pays for one block made by "dynamic".
func (m *Meter) Block() bool {
	m.watch()
	return m.within(Blocks, m.blocks.Add(1))
}

// Hint reports whether the evaluation can afford to look among count names for
// one that is close to name. Refusing is no error.
func (m *Meter) Hint(name string, count int) bool {
	cost := HintCost(name, count)
	return cost <= hintAllowance && Cost(m.hints.Add(int64(cost))) <= hintAllowance
}

// Admits reports whether a value with this bound is surely within the limit on size.
func (m *Meter) Admits(b Bound) bool {
	return b.Whole <= float64(m.limits[Size]) || m.limits[Size] == None
}

// Unlimited reports whether neither work nor size is limited, so that there is
// no point in measuring a value.
func (m *Meter) Unlimited() bool { return m.limits[Steps] == None && m.limits[Size] == None }

// vast is the most that is added to a sum at once, lest an estimate make it wrap.
const vast = math.MaxInt64 >> 16

func add(sum *atomic.Int64, n int) int64 { return sum.Add(min(int64(n), vast)) }

// within spends the meter if total passes the limit, and reports whether to go on.
func (m *Meter) within(l Limit, total int64) bool {
	if limit := m.limits[l]; total > int64(limit) && limit != None {
		m.Exceed(l)
	}
	return !m.Spent()
}

// watch spends the meter if the application has cancelled the evaluation.
func (m *Meter) watch() {
	if m.cancel != nil && m.cancel.Err() != nil && !m.Spent() {
		m.Stop(context.Cause(m.cancel))
	}
}
