projects: [platform, "apps/*"]
