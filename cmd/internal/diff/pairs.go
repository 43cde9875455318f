package diff

// This file decides which line of the old text became which line of the new.
//
// Two lines correspond if they differ only in their blanks. Formatting changes
// nothing else, so for it one pass pairs every line and nothing is stored. What
// is left between the corresponding start and end of the texts is searched for
// the fewest removals and insertions, by Myers's algorithm.

import (
	"bytes"
	"iter"
	"slices"
)

// maxEdits bounds the search, whose memory grows with the square of this. Past it,
// the diff is still right but no longer the shortest.
const maxEdits = 1000

// pairs yields every line of both texts in order: with the line that corresponds
// to it, or else with nil.
func pairs(before, after []byte) iter.Seq2[[]byte, []byte] {
	return func(yield func(old, new []byte) bool) {
		for len(before) > 0 && len(after) > 0 {
			old, new := firstLine(before), firstLine(after)
			if !correspond(old, new) {
				break
			}
			if !yield(old, new) {
				return
			}
			before, after = before[len(old):], after[len(new):]
		}
		oldEnd, newEnd := startOfCommonEnd(before, after)
		for _, p := range align(lines(before[:oldEnd]), lines(after[:newEnd])) {
			if !yield(p.old, p.new) {
				return
			}
		}
		for after = after[newEnd:]; len(after) > 0; {
			old, new := firstLine(before[oldEnd:]), firstLine(after)
			if !yield(old, new) {
				return
			}
			oldEnd, after = oldEnd+len(old), after[len(new):]
		}
	}
}

// startOfCommonEnd returns the offsets from which all lines of the texts correspond.
func startOfCommonEnd(before, after []byte) (int, int) {
	for len(before) > 0 && len(after) > 0 {
		old, new := lastLine(before), lastLine(after)
		if !correspond(old, new) {
			break
		}
		before, after = before[:len(before)-len(old)], after[:len(after)-len(new)]
	}
	return len(before), len(after)
}

type pair struct{ old, new []byte }

// align pairs as many lines as it can.
func align(old, new [][]byte) []pair {
	// reach[edits][i] is how far into old a path gets that has so many edits, of
	// which i are removals and the others insertions.
	var reach [][]int
	for edits := 0; edits <= maxEdits; edits++ {
		row := make([]int, edits+1)
		for removals := range row {
			x, _ := lastEdit(reach, edits, removals)
			y := x + edits - 2*removals
			for x < len(old) && y < len(new) && correspond(old[x], new[y]) {
				x, y = x+1, y+1
			}
			row[removals] = x
			if x == len(old) && y == len(new) {
				return retrace(old, new, reach, removals)
			}
		}
		reach = append(reach, row)
	}
	return byPosition(old, new)
}

// lastEdit chooses the better way to end a path with an edit. It returns how far
// into old that gets, and whether the edit is a removal.
func lastEdit(reach [][]int, edits, removals int) (x int, isRemoval bool) {
	if edits == 0 {
		return 0, false
	}
	shorter := reach[edits-1]
	canRemove, canInsert := removals > 0, removals < edits
	if canRemove && (!canInsert || shorter[removals-1] >= shorter[removals]) {
		return shorter[removals-1] + 1, true
	}
	return shorter[removals], false
}

// retrace follows the path that reached the end of both texts back to their start.
func retrace(old, new [][]byte, reach [][]int, removals int) []pair {
	var found []pair
	x, y := len(old), len(new)
	for edits := len(reach); edits >= 0; edits-- {
		start, isRemoval := lastEdit(reach, edits, removals)
		for ; x > start; x, y = x-1, y-1 {
			found = append(found, pair{old[x-1], new[y-1]})
		}
		if isRemoval {
			x, removals = x-1, removals-1
			found = append(found, pair{old: old[x]})
		} else if edits > 0 {
			y--
			found = append(found, pair{new: new[y]})
		}
	}
	slices.Reverse(found)
	return found
}

// byPosition pairs the lines that have the same number.
func byPosition(old, new [][]byte) []pair {
	found := make([]pair, max(len(old), len(new)))
	for i, line := range old {
		found[i].old = line
	}
	for i, line := range new {
		found[i].new = line
	}
	return found
}

// correspond reports whether two lines are the same but for spaces and tabs.
func correspond(a, b []byte) bool {
	for !bytes.Equal(a, b) {
		a, b = bytes.TrimLeft(a, " \t"), bytes.TrimLeft(b, " \t")
		same := 0
		for same < min(len(a), len(b)) && a[same] == b[same] {
			same++
		}
		if same == 0 {
			return len(a)+len(b) == 0
		}
		a, b = a[same:], b[same:]
	}
	return true
}

func lines(text []byte) [][]byte { return slices.Collect(bytes.Lines(text)) }

func firstLine(text []byte) []byte {
	if end := bytes.IndexByte(text, '\n'); end >= 0 {
		return text[:end+1]
	}
	return text
}

func lastLine(text []byte) []byte {
	return text[bytes.LastIndexByte(text[:len(text)-1], '\n')+1:]
}
