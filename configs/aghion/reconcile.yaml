leave_out:
  ces: the paper prints none of its inputs
