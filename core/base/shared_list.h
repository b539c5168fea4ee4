#pragma once

#include <memory>
#include <vector>

namespace burin {

/// A list that never changes, so that its copies share it and compare at once.
template <class T>
class SharedList {
public:
    SharedList() = default;
    explicit SharedList(std::vector<T> items)
        : m_items(items.empty() ? nullptr : std::make_shared<const std::vector<T>>(std::move(items))) {}

    const std::vector<T>& items() const {
        static const std::vector<T> none;
        return m_items ? *m_items : none;
    }
    size_t size() const { return items().size(); }
    bool empty() const { return m_items == nullptr; }
    const T& operator[](size_t index) const { return items()[index]; }
    auto begin() const { return items().begin(); }
    auto end() const { return items().end(); }

    /// This list followed by more.
    SharedList with(const std::vector<T>& more) const {
        std::vector<T> all = items();
        all.insert(all.end(), more.begin(), more.end());
        return SharedList(std::move(all));
    }

    bool operator==(const SharedList& other) const { return m_items == other.m_items || items() == other.items(); }

private:
    std::shared_ptr<const std::vector<T>> m_items;
};

} // namespace burin
