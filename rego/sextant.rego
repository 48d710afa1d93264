# What policies get as data.sextant, and as data.shisho.
package sextant

import rego.v1

decision.new(fields) := fields

notification.new(target, message) := {"target": target, "message": message}

notification.to_notification_group(name) := name

notification.to_slack_channel(name) := name

job.running_state_in_queue := "in_queue"

job.running_state_completed := "completed"
