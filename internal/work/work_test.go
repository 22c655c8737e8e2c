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
	b.Run(100, func() { b.MayCache(180) })
	if b.Spent() != 90 || !b.MayCache(30) || !b.MayCache(20) || b.MayCache(1) {
		t.Errorf("spent %d, and the room was not 50 bytes", b.Spent())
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
