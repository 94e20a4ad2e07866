title: 屏東市政府組織規程
