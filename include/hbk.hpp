// hbk for C++17: handles that free themselves, and errors as exceptions.
//
// Every handle converts to its C pointer, so all of hbk.h stays within reach:
//     hbk::check(hbk_mp60_tare(device));

#ifndef HBK_HPP
#define HBK_HPP

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "hbk.h"

namespace hbk {

using Milliseconds = std::chrono::milliseconds;

// A call has failed. `what()` names the object and the cause.
class Error : public std::runtime_error {
public:
    Error(hbk_status status, const char *message, hbk_refusal refusal = {})
        : std::runtime_error(message), status_(status), refusal_(refusal) {}

    hbk_status status() const noexcept { return status_; }
    // The device's reason after HBK_ERROR_REFUSED; zeros otherwise.
    hbk_refusal refusal() const noexcept { return refusal_; }

private:
    hbk_status status_;
    hbk_refusal refusal_;
};

// True for HBK_OK and false for HBK_NONE. It throws for an error.
inline bool check(hbk_status status) {
    if (status != HBK_OK && status != HBK_NONE) throw Error(status, hbk_last_error(), hbk_last_refusal());
    return status == HBK_OK;
}

// Owns a C handle. It can be moved; calls on what is left behind fail with HBK_ERROR_NULL.
template <class T, void (*Free)(T *)>
class Handle {
public:
    explicit Handle(T *handle = nullptr) noexcept : handle_(handle) {}

    // Calls a C function whose last argument receives the handle. It is empty after HBK_NONE.
    template <class Function, class... Arguments>
    static Handle make(Function function, const Arguments &...arguments) {
        T *handle = nullptr;
        check(function(arguments..., &handle));
        return Handle(handle);
    }

    T *get() const noexcept { return handle_.get(); }
    operator T *() const noexcept { return get(); }

private:
    struct Deleter {
        void operator()(T *handle) const noexcept { Free(handle); }
    };
    std::unique_ptr<T, Deleter> handle_;
};

using Can = Handle<hbk_can, hbk_can_close>;
using Data = Handle<hbk_data, hbk_data_free>;
using Events = Handle<hbk_events, hbk_events_close>;
using Judge = Handle<hbk_judge, hbk_judge_free>;
using Recorder = Handle<hbk_recorder, hbk_recorder_free>;
using Setup = Handle<hbk_setup, hbk_setup_free>;
using Stream = Handle<hbk_stream, hbk_stream_close>;
using Table = Handle<hbk_table, hbk_table_close>;
using Watch = Handle<hbk_watch, hbk_watch_close>;

namespace detail {

template <class Duration>
uint32_t count(Duration duration) {
    if (duration.count() < 0 || duration.count() > UINT32_MAX)
        throw Error(HBK_ERROR_INVALID, "the duration is negative or too long");
    return static_cast<uint32_t>(duration.count());
}

// C would see only the part before a zero.
inline const char *text(const std::string &string) {
    if (string.find('\0') != std::string::npos) throw Error(HBK_ERROR_INVALID, "the string holds a zero byte");
    return string.c_str();
}

}  // namespace detail

// The points of one process.
class Curve : public Handle<hbk_curve, hbk_curve_free> {
public:
    explicit Curve(Handle handle) noexcept : Handle(std::move(handle)) {}

    // Reads a C85, D85 or CSV file.
    static Curve read(const std::string &path) { return Curve(make(hbk_curve_read, detail::text(path), nullptr)); }
    void write(const std::string &path) const { check(hbk_curve_write(get(), detail::text(path))); }

    // The columns last as long as the curve does.
    hbk_points points() const {
        hbk_points points{};
        check(hbk_curve_points(get(), &points));
        return points;
    }
};

// What a process was judged to be.
class Result : public Handle<hbk_result, hbk_result_free> {
public:
    explicit Result(Handle handle) noexcept : Handle(std::move(handle)) {}

    bool is_ok() const { return summary().verdict == HBK_VERDICT_OK; }
    std::string text() const { return hbk_result_text(get()); }

    hbk_summary summary() const {
        auto summary = HBK_INIT(hbk_summary);
        check(hbk_result_summary(get(), &summary));
        return summary;
    }

    std::vector<hbk_reason> reasons() const {
        std::vector<hbk_reason> reasons;
        for (auto reason = HBK_INIT(hbk_reason); check(hbk_result_reason(get(), reasons.size(), &reason));)
            reasons.push_back(reason);
        return reasons;
    }

    // `if (result)` would ask for the handle, and pass a bad part. Use is_ok().
    explicit operator bool() const = delete;
};

// A connection to a device.
class Device : public Handle<hbk_device, hbk_close> {
public:
    explicit Device(Handle handle) noexcept : Handle(std::move(handle)) {}
    explicit Device(const std::string &url, Milliseconds timeout = Milliseconds(2000))
        : Handle(make(hbk_connect, detail::text(url), detail::count(timeout))) {}

    // By address, in exactly the object's type: read<float>(HBK_MP85A_GROSS_X).
    template <class T>
    T read(uint32_t index, uint8_t sub) const {
        T value{};
        if constexpr (std::is_same_v<T, uint8_t>) check(hbk_read_u8(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, int8_t>) check(hbk_read_i8(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, uint16_t>) check(hbk_read_u16(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, int16_t>) check(hbk_read_i16(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, uint32_t>) check(hbk_read_u32(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, int32_t>) check(hbk_read_i32(get(), index, sub, &value));
        else if constexpr (std::is_same_v<T, float>) check(hbk_read_f32(get(), index, sub, &value));
        else {
            static_assert(std::is_same_v<T, std::string>, "no object has this type");
            char text[HBK_MAX_TEXT];
            check(hbk_read_string(get(), index, sub, text, sizeof text, nullptr));
            value = text;
        }
        return value;
    }

    // By address. A number is converted to the object's type, and must fit it.
    void write(uint32_t index, uint8_t sub, double value) const { write(address(index, sub), value); }
    void write(uint32_t index, uint8_t sub, const std::string &text) const { write(address(index, sub), text); }

    // By name. Text is a string, a code's label, or flags joined by `|`.
    double number(const std::string &name) const {
        double value = 0;
        check(hbk_get_number(get(), detail::text(name), &value));
        return value;
    }

    std::string text(const std::string &name) const {
        char text[2048];
        check(hbk_get_text(get(), detail::text(name), text, sizeof text, nullptr));
        return text;
    }

    void write(const std::string &name, double value) const { check(hbk_set_number(get(), detail::text(name), value)); }
    void write(const std::string &name, const std::string &text) const {
        check(hbk_set_text(get(), detail::text(name), detail::text(text)));
    }

    // The press cycle of an MP85A.
    void define_window(uint8_t number, hbk_rectangle area, uint32_t entry, uint32_t exit) const {
        auto window = HBK_INIT(hbk_window);
        check(hbk_window_rectangle(area, entry, exit, &window));
        check(hbk_mp85a_define_window(get(), number, &window));
    }

    void wait_until_ready(Milliseconds timeout) const { check(hbk_mp85a_wait_until_ready(get(), detail::count(timeout))); }
    hbk_mark start() const { return mark(hbk_mp85a_start); }
    hbk_mark next_process() const { return mark(hbk_mp85a_next_process); }
    void stop() const { check(hbk_mp85a_stop(get())); }

    Result wait_for_result(const hbk_mark &process, Milliseconds timeout) const {
        return Result(Result::make(hbk_mp85a_wait_for_result, get(), &process, detail::count(timeout)));
    }

    std::optional<Result> last_result() const {
        auto handle = Result::make(hbk_mp85a_last_result, get());
        return handle.get() ? std::optional(Result(std::move(handle))) : std::nullopt;
    }

    Curve curve_of(const Result &result) const {
        // To C, no result means the last process, whichever that is.
        if (!result.get()) throw Error(HBK_ERROR_NULL, "the result has been moved away");
        return Curve(Curve::make(hbk_mp85a_curve, get(), result.get()));
    }

private:
    static std::string address(uint32_t index, uint8_t sub) {
        if (index > 0xFFFF)
            return std::to_string(index >> 16) + "/" + std::to_string(index & 0xFFFF) + "/" + std::to_string(sub);
        std::string hex = "0x";
        for (int shift = 12; shift >= 0; shift -= 4) hex += "0123456789ABCDEF"[index >> shift & 0xF];
        return hex + ":" + std::to_string(sub);
    }

    hbk_mark mark(hbk_status (*function)(const hbk_device *, hbk_mark *)) const {
        hbk_mark process{};
        check(function(get(), &process));
        return process;
    }
};

// A simulated device, from the machine's side.
class Machine : public Handle<hbk_machine, hbk_machine_free> {
public:
    explicit Machine(Handle handle) noexcept : Handle(std::move(handle)) {}
    // An HBK_MODEL_* in virtual time.
    explicit Machine(uint32_t model) : Handle(make(hbk_machine_new, model)) {}

    Device connect() const { return Device(Device::make(hbk_machine_connect, get(), nullptr)); }
    void hold(float x, float y) const { check(hbk_machine_hold(get(), x, y)); }
    void advance(std::chrono::microseconds duration) const { check(hbk_machine_advance(get(), detail::count(duration))); }
    void run_stroke(Milliseconds timeout) const { check(hbk_machine_run_stroke(get(), detail::count(timeout))); }
};

// Devices that run by the clock, and their endpoints.
class Simulator : public Handle<hbk_simulator, hbk_simulator_stop> {
public:
    explicit Simulator(uint32_t model, const hbk_simulator_options *options = nullptr)
        : Handle(make(hbk_simulator_start, model, options)) {}

    std::string url(size_t position = 0) const {
        const char *url = hbk_simulator_url(get(), position);
        if (!url) throw Error(HBK_ERROR_INVALID, "the simulator has no such URL");
        return url;
    }

    Machine machine(size_t position = 0) const {
        auto handle = Machine::make(hbk_simulator_machine, get(), position);
        if (!handle.get()) throw Error(HBK_ERROR_INVALID, "the simulator has no such device");
        return Machine(std::move(handle));
    }
};

}  // namespace hbk

#endif
