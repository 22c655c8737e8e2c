package work

import "testing"

func TestRunStopsAtTheLimit(t *testing.T) {
	var b Budget
	steps := 0
	finished := b.Run(100, func() {
		for {
			b.Spend(10)
			steps++
		}
	})
	if finished || steps != 10 {
		t.Errorf("finished = %v after %d steps, want false after 10", finished, steps)
	}
	if !b.Run(100, func() { b.Spend(60); b.Keep(80) }) || b.Spent() != 100 {
		t.Errorf("a run of exactly the limit failed, or spent %d", b.Spent())
	}
	b.Spend(1000)
	(*Budget)(nil).Spend(1000)
	if b.Spent() != 100 {
		t.Error("work outside Run was counted")
	}
}

func TestCachesShareWhatRoomThereIs(t *testing.T) {
	var b Budget
	fill := func() {
		if !b.MayCache(30) || b.MayCache(21) || !b.MayCache(20) || b.MayCache(1) {
			t.Error("the room is not 50 bytes")
		}
	}
	b.Run(100, fill)
	fill()
}

func TestTryStopsOnlyItsOwnFunction(t *testing.T) {
	var b Budget
	spendAll := func() {
		for {
			b.Spend(10)
		}
	}
	var tries []int64
	finished := b.Run(100, func() {
		for {
			spent, _ := b.Try(35, spendAll)
			tries = append(tries, spent)
		}
	})
	if finished || len(tries) != 2 || tries[0] != 40 || tries[1] != 40 {
		t.Errorf("finished = %v after tries of %v, want false after two of 40", finished, tries)
	}
	if spent, finished := b.Try(500, func() { b.Spend(500) }); spent != 500 || !finished {
		t.Errorf("after Run, Try spent %d and finished = %v", spent, finished)
	}
}

func TestRunPassesOtherPanicsOn(t *testing.T) {
	defer func() {
		if recover() != "fault" {
			t.Error("the panic was lost")
		}
	}()
	new(Budget).Run(100, func() { panic("fault") })
}
