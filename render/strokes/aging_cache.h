#pragma once

#include <list>

namespace burin {

/// Keeps what is costly to make for as long as recent frames use it.
template <class Key, class Value>
class AgingCache {
public:
    template <class Make>
    const Value& get(const Key& key, const Make& make) {
        for (Entry& entry : m_entries) {
            if (entry.key == key) {
                entry.age = 0;
                return entry.value;
            }
        }
        m_entries.push_back({key, make()});
        return m_entries.back().value;
    }

    /// Call it once a frame.
    void age() {
        // Long enough for a comparison that draws two scenes in turn.
        constexpr int framesKept = 4;
        for (Entry& entry : m_entries) {
            ++entry.age;
        }
        m_entries.remove_if([](const Entry& entry) { return entry.age > framesKept; });
    }

private:
    struct Entry {
        Key key;
        Value value;
        int age = 0;
    };

    std::list<Entry> m_entries;
};

} // namespace burin
