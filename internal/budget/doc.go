// Package budget holds the library's limits, the prices of work, and the meter
// that counts one evaluation against them.
//
// A limit exists to stop a small input from causing a vast cost. It must never
// stop a large input from causing a fair one. Five rules follow.
//
//  1. Work is paid for where it is done. Putting a value inside another costs
//     the same whatever its size. Whatever walks, copies, compares, converts or
//     prints a value pays as it goes, and stops when the budget is spent.
//  2. What the application supplies is its own cost. Its functions, called on
//     its variables, are not charged for go-cty's walks. What the configuration
//     built is charged for before it reaches one of them.
//  3. Nothing vast leaves the library. Sharing lets a few bytes stand for a value
//     of any size, so each value travels with a [Bound] on its size written out,
//     and is measured only when that passes the limit.
//  4. Prices live in one table, in prices.go. Packages values and eval charge them
//     for walking and building values and for calls. A package with much work of its
//     own says what that costs in files named for cost, and the rest of it only asks
//     whether to go on.
//  5. A spent budget stays spent, since "try", "can", "&&" and the unchosen result
//     of a conditional drop diagnostics.
package budget
