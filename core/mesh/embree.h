#pragma once

#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

/// The calls in which Embree 3 and 4 differ.
namespace burin::embree {

#if RTC_VERSION_MAJOR >= 4

using RayContext = RTCRayQueryContext;

inline void findNearest(RTCScene scene, RTCRayHit& ray) {
    rtcIntersect1(scene, &ray);
}

/// The callbacks of the scene get the context.
inline void findAny(RTCScene scene, RTCRay& ray, RayContext& context) {
    rtcInitRayQueryContext(&context);
    RTCOccludedArguments arguments;
    rtcInitOccludedArguments(&arguments);
    arguments.context = &context;
    rtcOccluded1(scene, &ray, &arguments);
}

#else

using RayContext = RTCIntersectContext;

inline void findNearest(RTCScene scene, RTCRayHit& ray) {
    RayContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene, &context, &ray);
}

inline void findAny(RTCScene scene, RTCRay& ray, RayContext& context) {
    rtcInitIntersectContext(&context);
    rtcOccluded1(scene, &context, &ray);
}

#endif

} // namespace burin::embree
