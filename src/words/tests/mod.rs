mod authors;
mod catalogues;
