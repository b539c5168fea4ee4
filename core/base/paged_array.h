#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

namespace burin {

/// An array whose copies share every page that neither has changed. This is what lets the undo history keep a whole
/// scene for each brush stroke at the price of the touched pages, and lets the renderer find what to upload.
/// Pages are bound into chapters, so that the first change of a copy costs next to nothing however long it is.
template <class T>
class PagedArray {
public:
    static constexpr size_t pageSize = 128;

    PagedArray() = default;
    /// All whole pages are one, until they change.
    PagedArray(size_t size, const T& value) : PagedArray(std::vector<T>(std::min(size, pageSize), value)) {
        for (size_t first = pageSize; first + pageSize <= size; first += pageSize) {
            m_chapters->resize(first / chapterSize + 1);
            own((*m_chapters)[first / chapterSize])[first / pageSize % pagesPerChapter] = (*m_chapters)[0]->front();
            m_size += pageSize;
        }
        const size_t filled = m_size;
        grow(size);
        for (size_t index = filled; index < size; ++index) {
            set(index, value);
        }
    }
    explicit PagedArray(const std::vector<T>& values) {
        grow(values.size());
        for (size_t first = 0; first < m_size; first += pageSize) {
            std::copy_n(values.data() + first, std::min(pageSize, m_size - first), ownPage(first).begin());
        }
    }

    size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    const T& operator[](size_t index) const { return pageAt(index)[index % pageSize]; }

    /// For one thread at a time, like grow().
    void set(size_t index, const T& value) { ownPage(index)[index % pageSize] = value; }

    /// Adds default values until there are at least so many.
    void grow(size_t size) {
        for (size_t first = (m_size + pageSize - 1) / pageSize * pageSize; first < size; first += pageSize) {
            own(m_chapters).resize(first / chapterSize + 1);
            ownPage(first);
        }
        m_size = std::max(m_size, size);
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
        for (size_t first = 0; first < m_size && m_chapters != other.m_chapters; first += pageSize) {
            if (&pageAt(first) == &other.pageAt(first)) {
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
        for (size_t first = 0; m_size == other.m_size && first < m_size && m_chapters != other.m_chapters;
             first += pageSize) {
            if (&pageAt(first) != &other.pageAt(first) && pageAt(first) != other.pageAt(first)) {
                return false;
            }
        }
        return m_size == other.m_size;
    }

private:
    static constexpr size_t pagesPerChapter = 128;
    static constexpr size_t chapterSize = pagesPerChapter * pageSize;

    using Page = std::array<T, pageSize>;
    using Chapter = std::array<std::shared_ptr<Page>, pagesPerChapter>;

    template <class Shared>
    static Shared& own(std::shared_ptr<Shared>& shared) {
        if (shared.use_count() != 1) {
            shared = shared ? std::make_shared<Shared>(*shared) : std::make_shared<Shared>();
        }
        return *shared;
    }

    const Page& pageAt(size_t index) const {
        return *(*(*m_chapters)[index / chapterSize])[index / pageSize % pagesPerChapter];
    }
    Page& ownPage(size_t index) {
        return own(own(own(m_chapters)[index / chapterSize])[index / pageSize % pagesPerChapter]);
    }

    std::shared_ptr<std::vector<std::shared_ptr<Chapter>>> m_chapters;
    size_t m_size = 0;
};

} // namespace burin
