#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <string>

namespace burin {

/// Thrown by Progress::report to unwind work that the user gave up.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "Cancelled."; }
};

/// How long work tells where it is, and learns that it should stop. The default reports to nobody.
class Progress {
public:
    /// Returns false to cancel. Any thread may call it.
    using Listener = std::function<bool(float fraction, const std::string& stage)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::make_shared<const Listener>(std::move(listener))) {}

    void report(float fraction) const {
        if (m_listener && !(*m_listener)(m_start + fraction * m_span, m_stage)) {
            throw Cancelled();
        }
    }

    /// The share of this progress from `from` to `to`, for a step that counts from 0 to 1 itself.
    Progress part(float from, float to, const std::string& stage = {}) const {
        Progress result = *this;
        result.m_start = m_start + from * m_span;
        result.m_span = (to - from) * m_span;
        result.m_stage = stage.empty() ? m_stage : stage;
        return result;
    }

private:
    std::shared_ptr<const Listener> m_listener;
    std::string m_stage;
    float m_start = 0;
    float m_span = 1;
};

} // namespace burin
