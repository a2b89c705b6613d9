// The C++ header.

#include <hbk.hpp>

#include "check.h"

using namespace std::chrono_literals;

template <class Work>
static hbk::Error thrown(Work work) {
    try {
        work();
    } catch (const hbk::Error &error) {
        return error;
    }
    return hbk::Error(HBK_OK, "nothing was thrown");
}

static_assert(!std::is_copy_constructible_v<hbk::Device> && std::is_nothrow_move_constructible_v<hbk::Device>);
static_assert(!std::is_constructible_v<bool, hbk::Result>, "a result must not pass for its verdict");

int main() {
    hbk::Machine machine(HBK_MODEL_MP85A);
    machine.hold(1.5f, 2);
    machine.advance(1s);
    hbk::Device press = machine.connect();

    NEAR(press.read<float>(HBK_MP85A_GROSS_X), 1.5);
    NEAR(press.number("gross.y"), 2);
    press.write(HBK_MP85A_FILTER, HBK_MP85A_FILTER_HZ200);
    CHECK(press.text("filter") == "200 Hz");
    press.write(HBK_MP85A_WORKPIECE_NAME, "PART-17");
    CHECK(press.read<std::string>(HBK_MP85A_WORKPIECE_NAME) == "PART-17");
    CHECK(thrown([&] { press.read<uint16_t>(0x4444, 0); }).refusal().reason == HBK_REFUSAL_NO_SUCH_OBJECT);
    CHECK(thrown([&] { press.write("filter", std::string("5 Hz\0x", 6)); }).status() == HBK_ERROR_INVALID);
    CHECK(thrown([&] { press.wait_until_ready(-1ms); }).status() == HBK_ERROR_INVALID);
    CHECK(!press.last_result());

    hbk_mark process = press.start();
    machine.advance(50ms);
    press.stop();
    hbk::Result result = press.wait_for_result(process, 5s);
    CHECK(result.is_ok() && result.text() == "OK" && result.reasons().empty());
    press.curve_of(result).write("held.C85");
    NEAR(hbk::Curve::read("held.C85").points().y[0], 2);

    auto watch = hbk::Watch::make(hbk_watch_open, press, nullptr, 0, 1000);
    CHECK(watch.get() != nullptr);
    hbk::Device moved = std::move(press);
    CHECK(thrown([&] { press.number("gross.x"); }).status() == HBK_ERROR_NULL);

    hbk::Device digiclip("sim://df30dn");
    digiclip.write(HBK_DIGICLIP_DEVICENET_BUS_OFF_INTERRUPT, 1);
    CHECK(digiclip.read<uint8_t>(HBK_DIGICLIP_DEVICENET_BUS_OFF_INTERRUPT) == 1);

    hbk::Simulator simulator(HBK_MODEL_MP85A);
    CHECK(hbk::Device(simulator.url(), 60s).number("process.number") == 0);
    CHECK(thrown([&] { simulator.machine(1); }).status() == HBK_ERROR_INVALID);
    return failures != 0;
}
