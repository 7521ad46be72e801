#include "Search/Driver/Budget.h"

namespace gamec::searching {

void Budget::meet() {
  while (spent >= nextMeeting) {
    course = std::max(course, job->meet(false));
    nextMeeting =
        course == Job::Course::Stop ? UINT64_MAX : nextMeeting + job->stepsBetweenMeetings();
  }
}

void Budget::cooperate(Job &own, Meeting &meeting, function_ref<bool()> search) {
  job = &own;
  own.join(meeting);
  nextMeeting = spent + meeting.stepsBetween;
  while (!search() && course == Job::Course::StartOver)
    course = Job::Course::GoOn;
  if (course != Job::Course::Stop)
    own.meet(true);
  job = nullptr;
  nextMeeting = UINT64_MAX;
  course = Job::Course::GoOn;
}

} // namespace gamec::searching
