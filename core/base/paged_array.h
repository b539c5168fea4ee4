#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

namespace burin {

/// An array whose copies share every page that neither has changed. This is what lets the undo history keep a whole
/// scene for each brush stroke at the price of the touched pages, and lets the renderer find what to upload.
template <class T>
class PagedArray {
public:
    static constexpr size_t pageSize = 128;

    PagedArray() = default;
    PagedArray(size_t size, const T& value) : PagedArray(std::vector<T>(size, value)) {}
    explicit PagedArray(const std::vector<T>& values) : m_pages(std::make_shared<Pages>()), m_size(values.size()) {
        for (size_t first = 0; first < m_size; first += pageSize) {
            m_pages->push_back(std::make_shared<Page>());
            std::copy_n(values.data() + first, std::min(pageSize, m_size - first), m_pages->back()->begin());
        }
    }

    size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    const T& operator[](size_t index) const { return (*(*m_pages)[index / pageSize])[index % pageSize]; }

    /// For one thread at a time.
    void set(size_t index, const T& value) {
        if (m_pages.use_count() > 1) {
            m_pages = std::make_shared<Pages>(*m_pages);
        }
        std::shared_ptr<Page>& page = (*m_pages)[index / pageSize];
        if (page.use_count() > 1) {
            page = std::make_shared<Page>(*page);
        }
        (*page)[index % pageSize] = value;
    }

    std::vector<T> toVector() const {
        std::vector<T> values(m_size);
        for (size_t first = 0; first < m_size; first += pageSize) {
            std::copy_n(&(*this)[first], std::min(pageSize, m_size - first), values.data() + first);
        }
        return values;
    }

    /// The ascending indices at which `other`, of the same size, differs. Shared pages are not read.
    std::vector<size_t> differencesFrom(const PagedArray& other) const {
        std::vector<size_t> indices;
        for (size_t first = 0; first < m_size && m_pages != other.m_pages; first += pageSize) {
            if (&(*this)[first] == &other[first]) {
                continue;
            }
            for (size_t index = first; index < std::min(first + pageSize, m_size); ++index) {
                if (!((*this)[index] == other[index])) {
                    indices.push_back(index);
                }
            }
        }
        return indices;
    }

    bool operator==(const PagedArray& other) const {
        if (m_size != other.m_size || m_size == 0 || m_pages == other.m_pages) {
            return m_size == other.m_size;
        }
        return std::equal(m_pages->begin(), m_pages->end(), other.m_pages->begin(),
                          [](const auto& left, const auto& right) { return left == right || *left == *right; });
    }

private:
    using Page = std::array<T, pageSize>;
    using Pages = std::vector<std::shared_ptr<Page>>;

    std::shared_ptr<Pages> m_pages;
    size_t m_size = 0;
};

} // namespace burin
