// Follows five strokes of a simulated press, in virtual time, and says why each reject is one.

#include <iostream>

#include <hbk.hpp>

using namespace std::chrono_literals;

int main() try {
    hbk::Machine machine(HBK_MODEL_MP85A);
    hbk::Device press = machine.connect();
    press.define_window(1, {3, 9, 0.5f, 5}, HBK_SIDE_LEFT, HBK_SIDE_RIGHT);
    press.write("workpiece.name", "BUSH");

    for (int part = 0; part < 5; ++part) {
        // The last part is held to a window that it cannot pass.
        if (part == 4) press.define_window(2, {3, 9, 0.5f, 2}, HBK_SIDE_LEFT, HBK_SIDE_RIGHT);

        hbk_mark process = press.next_process();
        machine.run_stroke(10s);
        hbk::Result result = press.wait_for_result(process, 10s);

        std::cout << "process " << result.summary().process_number << ": " << (result.is_ok() ? "OK" : "NOK") << ", "
                  << press.curve_of(result).points().count << " points\n";
        for (const hbk_reason &reason : result.reasons()) std::cout << "    " << reason.text << '\n';
    }
} catch (const hbk::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
