package parallel

import (
	"slices"
	"testing"
)

func TestMapKeepsTheOrder(t *testing.T) {
	items := make([]int, 1000)
	for i := range items {
		items[i] = i
	}
	if !slices.Equal(Map(items, func(i int) int { return i }), items) {
		t.Error("the order changed")
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		got := recover()
		if got != "third" {
			t.Errorf("recovered %v", got)
		}
	}()
	Map([]int{1, 2, 3}, func(i int) int {
		if i == 3 {
			panic("third")
		}
		return i
	})
}
