resources: [blog.yaml, banner.yaml]
