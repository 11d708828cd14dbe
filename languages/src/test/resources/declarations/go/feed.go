//go:build linux

// Package feed reads feeds.
package feed

import (
	"io"
	str "text/strings"
	. "math"
)

// The states.
const (
	Idle State = iota
	Busy
	_
)

var low, High = 1,
	2
var table = map[string]int{
	"}": 1,
}

type (
	State int
	Alias = map[string]State
	Grid  [4]struct{ x int }
)

type Queue[T any] struct {
	io.Reader
	*base[T]
	Head, tail *node[T] `json:"head"`
	items      []T
	done       chan<- struct{}
	options    struct {
		deep bool
	}
}

type Source interface {
	io.Closer
	~int | ~string
	Next(ctx Context) (item []byte, err error)
}

func (q *Queue[T]) Push(
	item T,
) (ok bool) {
	_ = `
func Ghost() {`
	return
}

func Drain[T any](in <-chan T) interface{ Len() int } { return nil }
func linked(x int) func() int
