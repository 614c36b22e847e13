packages:
  - packages/*
confirmModulesPurge: false
# As published, danfojs-node downloads a native TensorFlow and a tarball from outside the registry while installing.
overrides:
  "@tensorflow/tfjs-node": npm:@tensorflow/tfjs@^3.21.0
  xlsx: 0.18.5
